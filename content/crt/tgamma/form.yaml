- fields:
    x: 5.0
