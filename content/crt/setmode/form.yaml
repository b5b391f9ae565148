- fields:
    mode: _O_BINARY
