- setup: 'SendRtMessage(port, &address, "hi", 3, <send first: "ping">, <bytes sent: 5>, 0);'
- for: Reply
  fields:
    wTransID: id
  setup: |
    char reply[16] = "";
    RECEIVEINFO request = { 0 };
    WORD id = SendRtMessageRSVP(port, &address, "hi", 3, "ping", 5, reply, 16, ASYNC_MODE);
    ReceiveRtMessage(port, NO_WAIT, &request);
    SendRtReply(port, &address, request.wTransID, "hi", 3, <reply with: "pong">, 5, 0);
