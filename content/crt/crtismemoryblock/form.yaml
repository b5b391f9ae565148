- fields:
    size: 24
    address: block
    writable: 1
- for: DoForAll
  setup: void *client = _malloc_dbg(8, _CLIENT_BLOCK, "main.c", 42);
