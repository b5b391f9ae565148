- fields:
    format: '"%A, %d %B %Y %H:%M"'
    size: 64
    buffer.real size: 64
