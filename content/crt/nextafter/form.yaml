- fields:
    x: 1.0
