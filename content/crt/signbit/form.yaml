- fields:
    x: -0.0
