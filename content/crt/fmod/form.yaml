- fields:
    x: 7.5
