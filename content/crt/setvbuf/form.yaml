- fields:
    mode: _IOFBF
    stream.mode: '"w"'
    stream.file holds: '""'
    buffer: NULL
    size: 512
