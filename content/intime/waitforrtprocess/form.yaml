- for: WaitFor|Terminate
  none: It needs a second process, whose code only a program can supply.
