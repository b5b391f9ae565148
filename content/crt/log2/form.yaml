- fields:
    x: 1024.0
