- fields:
    x: 1000.0
