- fields:
    size: 64
