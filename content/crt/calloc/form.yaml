- fields:
    size: sizeof(int)
