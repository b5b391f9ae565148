- fields:
    mode: _CRTDBG_MODE_FILE
    file: _CRTDBG_FILE_STDOUT
