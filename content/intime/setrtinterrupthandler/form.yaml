- fields:
    byMaxInt: 1
    lpfnHandler: wake_thread
- for: ^Set
  setup: '#interrupt <IRQ raised at 5 ms: 5>'
  then: WaitForRtInterrupt(IRQ5_LEVEL, 10);
- for: Reset|able
  setup: SetRtInterruptHandler(IRQ5_LEVEL, 0, end_interrupt);
- for: Enable
  setup: |
    SetRtInterruptHandler(IRQ5_LEVEL, 0, end_interrupt);
    DisableRtInterrupt(IRQ5_LEVEL);
