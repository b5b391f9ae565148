- fields:
    value: -42
