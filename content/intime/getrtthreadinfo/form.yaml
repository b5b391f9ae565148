- fields:
    hThread: self
