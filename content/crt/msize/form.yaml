- fields:
    size: 16
