- fields:
    size: 5
