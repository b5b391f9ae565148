- for: Open
  fields:
    lpName: '"guard"'
  setup: ReleaseMutex(mutex);
