- fields:
    c: 0x82
