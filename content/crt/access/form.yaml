- fields:
    mode: 6
