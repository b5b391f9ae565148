- fields:
    InterfaceType: Isa
    Priority: 100
    BusInterruptLevel: 5
    BusInterruptVector: 5
- for: Attach
  then: |
    RunrefRaiseInterrupt(<then raise: 5>);
    Sleep(1);
- for: Release
  fields:
    hInterrupt: vector
  setup: HANDLE vector = RtAttachInterruptVector(NULL, 8192, interrupt_thread, NULL, 100, Isa, 0, 5, 5);
