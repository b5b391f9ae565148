- for: Get
  setup: CloseHandle(NULL);
- for: Set
  fields:
    dwErrCode: ERROR_INVALID_HANDLE
  then: GetLastError();
