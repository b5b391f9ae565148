- setup: fgetc(stream);
  then: ftell(stream);
