- fields:
    lpControl: '"hi"'
    wControlLength: 3
    lpData: '"ping"'
    dwDataSize: 5
- for: RSVP
  fields:
    wTransmissionFlags: ASYNC_MODE
- for: Cancel
  fields:
    wTransID: id
  setup: |
    char reply[16] = "";
    WORD id = SendRtMessageRSVP(port, &address, "hi", 3, "ping", 5, reply, 16, ASYNC_MODE);
- for: Reply
  fields:
    wTransID: request.wTransID
    lpData: '"pong"'
  setup: |
    char reply[16] = "";
    RECEIVEINFO request = { 0 };
    SendRtMessageRSVP(port, &address, "hi", 3, "ping", 5, reply, 16, ASYNC_MODE);
    ReceiveRtMessage(port, NO_WAIT, &request);
