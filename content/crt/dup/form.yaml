- fields:
    source: fd
    target: 5
