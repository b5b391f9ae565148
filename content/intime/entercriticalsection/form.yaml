- for: Enter|Delete
  setup: InitializeCriticalSection(&section);
- for: Leave
  setup: |
    InitializeCriticalSection(&section);
    EnterCriticalSection(&section);
