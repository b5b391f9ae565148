- fields:
    x: 0.5
