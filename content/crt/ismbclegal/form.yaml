- fields:
    c: 0x8142
