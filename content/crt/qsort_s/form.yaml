- fields:
    base: values
    size: sizeof(int)
