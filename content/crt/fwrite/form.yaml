- fields:
    size: 1
