- fields:
    nPriority: THREAD_PRIORITY_HIGHEST
  setup: HANDLE thread = GetCurrentThread();
