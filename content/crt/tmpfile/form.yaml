- for: rmtmp
  setup: tmpfile();
