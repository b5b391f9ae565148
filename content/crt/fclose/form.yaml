- for: all
  setup: fgetc(stream);
