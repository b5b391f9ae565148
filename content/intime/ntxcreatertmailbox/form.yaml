- fields:
    dwFlags: NTX_DATA_MAILBOX
    pMessage: '"ping"'
    wActualLength: 5
    hObject: root
    hResponse: NTX_NULL_NTXHANDLE
- for: Delete|Data
  setup: 'NTXHANDLE mailbox = ntxCreateRtMailbox(NTX_LOCAL, <flags: NTX_DATA_MAILBOX>);'
- for: ReceiveRtData
  fields:
    pMessage: message
    message.real size: 128
  setup: |
    NTXHANDLE mailbox = ntxCreateRtMailbox(NTX_LOCAL, NTX_DATA_MAILBOX);
    ntxSendRtData(mailbox, <send first: "ping">, <bytes sent: 5>);
- for: SendRtHandle
  setup: 'NTXHANDLE mailbox = ntxCreateRtMailbox(NTX_LOCAL, <flags: NTX_OBJECT_MAILBOX>);'
- for: ReceiveRtHandle
  setup: |
    NTXHANDLE mailbox = ntxCreateRtMailbox(NTX_LOCAL, NTX_OBJECT_MAILBOX);
    ntxSendRtHandle(mailbox, root, NTX_NULL_NTXHANDLE);
