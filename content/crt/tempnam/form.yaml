- fields:
    directory: NULL
