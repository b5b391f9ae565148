- fields:
    flProtect: PAGE_READWRITE
    MaximumSizeLow: 4096
- for: Open
  setup: |
    void *first = NULL;
    RtCreateSharedMemory(PAGE_READWRITE, 0, 4096, <created as: "demo">, &first);
