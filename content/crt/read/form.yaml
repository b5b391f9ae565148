- fields:
    count: 16
