- fields:
    InterfaceType: Isa
    Priority: 100
    BusInterruptLevel: 5
    BusInterruptVector: 5
  then: |
    RunrefRaiseInterrupt(<then raise: 5>);
    Sleep(1);
