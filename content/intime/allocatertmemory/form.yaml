- fields:
    cbSize: 4096
    pAddress: memory
