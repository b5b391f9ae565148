- fields:
    size: 8
