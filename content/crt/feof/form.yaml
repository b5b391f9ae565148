- fields:
    stream.file holds: '"a"'
  setup: |
    fgetc(stream);
    fgetc(stream);
