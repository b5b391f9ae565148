- fields:
    irq: 5
  setup: RtAttachInterruptVector(NULL, 8192, interrupt_thread, NULL, 100, Isa, 0, 5, 5);
  then: Sleep(1);
