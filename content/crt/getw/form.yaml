- fields:
    stream.mode: '"r+b"'
