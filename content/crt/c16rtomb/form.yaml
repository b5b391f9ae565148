- fields:
    c: 0x20AC
