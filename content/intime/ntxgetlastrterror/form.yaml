- fields:
    Status: E_TIME
    nBufferMax: 64
    buffer.real size: 64
- for: GetLast
  setup: 'ntxLookupNtxhandle(root, <look up: "missing">, NO_WAIT);'
