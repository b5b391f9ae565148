- for: fgetpos
  setup: fgetc(stream);
- for: fsetpos
  fields:
    position.holds: 12
  then: fgetc(stream);
