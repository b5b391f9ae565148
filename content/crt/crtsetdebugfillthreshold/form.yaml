- fields:
    value: 0
