- fields:
    handle: thread
    count: 1
    handles: '&thread'
    waitAll: TRUE
  setup: 'HANDLE thread = (HANDLE)_beginthreadex(NULL, 0, worker_with_code, NULL, <flags: 0>, NULL);'
