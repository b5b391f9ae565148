- for: ^_beginthread
  fields:
    stackSize: 0
    flags: 0
  then: Sleep(10);
- for: ^ResumeThread
  then: Sleep(10);
- for: ExitCode
  setup: |
    HANDLE thread = (HANDLE)_beginthreadex(NULL, 0, worker_with_code, NULL, 0, NULL);
    Sleep(<sleep first: 10>);
- for: ^ResumeThread
  setup: 'HANDLE thread = (HANDLE)_beginthreadex(NULL, 0, worker_with_code, NULL, <flags: CREATE_SUSPENDED>, NULL);'
