- fields:
    x: 2.0
