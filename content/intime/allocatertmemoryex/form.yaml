- fields:
    cbSize: 4096
    qwLowFilter: 0
    qwHighFilter: 0xFFFFFFFF
    cbAlignment: 4096
