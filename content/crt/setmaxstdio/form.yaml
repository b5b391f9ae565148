- fields:
    limit: 1024
