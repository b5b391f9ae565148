- fields:
    size: 1
    count: 16
