- fields:
    dwCreationFlags: 0
    dwExitCode: 3
- for: Create
  then: Sleep(10);
- for: Terminate|ExitCode|Suspend|Resume
  setup: 'HANDLE thread = CreateThread(NULL, 8192, thread_routine, NULL, <flags: CREATE_SUSPENDED>, NULL);'
- for: Resume
  then: Sleep(10);
