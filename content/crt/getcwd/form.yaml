- fields:
    drive: 3
