- for: WaitFor
  setup: |
    SetRtInterruptHandler(IRQ5_LEVEL, 1, wake_thread);
    #interrupt <IRQ raised at 5 ms: 5>
- for: Signal|Enter
  none: Only an interrupt handler may call it.
