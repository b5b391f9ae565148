- fields:
    buffer.real size: 260
    size: 260
