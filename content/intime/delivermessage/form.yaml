- fields:
    wPortID: 1
  setup: |
    InstallRtServiceDescriptor(&service);
    RTHANDLE port = CreateRtPortEx("demo", 1, 4, 0, 1024);
- for: DeliverMessage
  fields:
    lpControlBuffer: buffer
  setup: |
    InstallRtServiceDescriptor(&service);
    RTHANDLE port = CreateRtPortEx("demo", 1, 4, 0, 1024);
    LPCONTROLBUFFER buffer = RequestControlBuffer(&service);
- for: Transaction|Status
  none: It works on a transaction that a service's handler is in the middle of.
