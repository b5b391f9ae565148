- for: _set
  fields:
    mode: _O_BINARY
