- fields:
    hPort: ntx_port
  setup: 'ntxSendRtMessage(ntx_port, &address, "hi", 3, <send first: "ping">, <bytes sent: 5>, 0);'
- for: Release
  fields:
    lpReceiveBuffer: received
  setup: |
    ntxSendRtMessage(ntx_port, &address, "hi", 3, "ping", 5, 0);
    RECEIVEINFO info = { 0 };
    void *received = ntxReceiveRtMessage(ntx_port, NO_WAIT, &info);
