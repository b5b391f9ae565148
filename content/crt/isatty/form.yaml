- fields:
    fd: 1
