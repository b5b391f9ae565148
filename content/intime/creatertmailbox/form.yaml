- fields:
    wMailboxFlags: DATA_MAILBOX | FIFO_QUEUING
    lpData: '"ping"'
    cbBytesSent: 5
- for: Receive
  fields:
    lpData: data
    data.real size: 128
  setup: 'SendRtData(mailbox, <send first: "ping">, <bytes sent: 5>);'
