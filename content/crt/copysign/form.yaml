- fields:
    y: -0.0
