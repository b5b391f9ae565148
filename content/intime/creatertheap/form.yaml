- fields:
    cbHeapSize: 4096
    cbSize: 100
- for: Release|BufferSize
  fields:
    lpBuffer: buffer
    wType: type
  setup: |
    WORD type = 0;
    void *buffer = RequestRtBuffer(heap, <request: 100>, &type);
