- fields:
    lInitialCount: 1
    lMaximumCount: 4
- for: Release|Open
  setup: 'HANDLE semaphore = CreateSemaphore(NULL, <count: 1>, <maximum: 4>, "demo");'
