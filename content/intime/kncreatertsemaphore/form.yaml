- setup: |
    BYTE area[KN_SEMAPHORE_SIZE] = { 0 };
    KNHANDLE semaphore = knCreateRtSemaphore(area, <flags: KN_FIFO_QUEUING | KN_ONE_UNIT>);
- for: Create
  fields:
    lpSemaphoreArea: area
    dwSemaphoreFlags: KN_FIFO_QUEUING | KN_ONE_UNIT
  setup: 'BYTE area[<area size: KN_SEMAPHORE_SIZE>] = { 0 };'
- for: Wait
  calls: 2
