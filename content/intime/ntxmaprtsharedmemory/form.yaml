- fields:
    hSegment: shared
    hObject: shared
    dwFlags: 0
  setup: NTXHANDLE shared = ntxImportRtHandle(segment, root);
- for: Unmap
  setup: |
    NTXHANDLE shared = ntxImportRtHandle(segment, root);
    ntxMapRtSharedMemory(shared);
