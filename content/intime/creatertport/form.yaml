- fields:
    lpszServiceName: RUNREF_LOOPBACK
    wPortFlags: FIFO_QUEUING
    dwHeapSize: 1024
- for: Bind
  fields:
    port.flags: CREATE_UNBOUND
- for: Connect
  fields:
    address.wPortID: 2
- for: DetachRtPort
  setup: AttachRtPort(port, peer);
- for: AttachRtHeap
  setup: RTHANDLE port = CreateRtPort(RUNREF_LOOPBACK, 1, 4, 0);
- for: DetachRtHeap
  setup: |
    RTHANDLE port = CreateRtPort(RUNREF_LOOPBACK, 1, 4, 0);
    AttachRtHeap(heap, port);
