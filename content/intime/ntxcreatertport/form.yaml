- fields:
    pServiceName: RUNREF_LOOPBACK
    wFlags: 0
    dwHeapSize: 1024
    hPort: ntx_port
    hSinkPort: ntx_peer
    pControl: '"hi"'
    dwControlLength: 3
    pData: '"ping"'
    dwDataSize: 5
- for: Bind
  fields:
    ntx_port.flags: CREATE_UNBOUND
- for: Detach
  setup: ntxAttachRtPort(ntx_port, ntx_peer);
- for: RSVP
  fields:
    dwTransmissionFlags: ASYNC_MODE
- for: Reply
  none: It waits for a reply, which only a second thread can send.
