- fields:
    dwErrorCode: E_TIME
- for: GetLast
  setup: 'WaitForRtSemaphore(semaphore, <units wanted: 2>, NO_WAIT);'
