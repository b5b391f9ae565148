- fields:
    x: 27.0
