- for: Get
  setup: CloseHandle(NULL);
- for: Set
  fields:
    code: ERROR_FILE_NOT_FOUND
  then: GetLastError();
