- for: unlock
  setup: _lock_file(stream);
