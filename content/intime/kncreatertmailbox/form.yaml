- fields:
    lpData: '"ping"'
    cbBytesSent: 5
  setup: |
    BYTE area[256] = { 0 };
    KNHANDLE mailbox = knCreateRtMailbox(area, 16, 4, KN_FIFO_QUEUING);
- for: Create
  fields:
    lpMailboxArea: area
    cbMessageSize: 16
    dwQueueLength: 4
    dwKnMailboxFlags: KN_FIFO_QUEUING
  setup: 'BYTE area[<area size: 256>] = { 0 };'
- for: Wait
  fields:
    lpData: data
  setup: |
    BYTE area[256] = { 0 };
    KNHANDLE mailbox = knCreateRtMailbox(area, 16, 4, KN_FIFO_QUEUING);
    knSendRtData(mailbox, <send first: "ping">, <bytes sent: 5>);
