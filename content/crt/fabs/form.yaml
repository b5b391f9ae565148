- fields:
    x: -2.5
