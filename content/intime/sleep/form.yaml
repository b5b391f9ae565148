- fields:
    duration.holds: 50000
