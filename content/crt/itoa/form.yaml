- fields:
    value: 255
