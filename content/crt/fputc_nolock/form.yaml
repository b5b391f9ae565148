- for: fread
  fields:
    size: 1
- for: fwrite
  fields:
    size: 1
- for: fseek
  fields:
    offset: 12
    origin: SEEK_SET
  then: fgetc(stream);
- for: unget
  then: fgetc(stream);
