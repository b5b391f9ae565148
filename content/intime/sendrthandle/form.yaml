- fields:
    mailbox.flags: OBJECT_MAILBOX
    hResponse: NULL_RTHANDLE
- for: Receive
  setup: SendRtHandle(mailbox, semaphore, NULL_RTHANDLE);
