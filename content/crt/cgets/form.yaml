- fields:
    buffer.holds: '"\x1C"'
