- fields:
    offset: 12
    origin: SEEK_SET
  then: fgetc(stream);
