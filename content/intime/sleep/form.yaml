- fields:
    duration.holds: 50000
    pDuration: (PLARGE_INTEGER)&duration
