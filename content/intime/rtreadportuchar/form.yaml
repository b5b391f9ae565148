- for: Uchar
  fields:
    Port: (PUCHAR)(RUNREF_DEVICE_A + RUNREF_DATA)
- for: Ushort
  fields:
    Port: (PUSHORT)(RUNREF_DEVICE_A + RUNREF_DATA)
- for: Ulong
  fields:
    Port: (PULONG)(RUNREF_DEVICE_A + RUNREF_DATA)
- for: Read
  setup: |
    RtWritePortUshort((PUSHORT)(RUNREF_DEVICE_A + RUNREF_TIMER), <period: 5000>);
    Sleep(<sleep first: 20>);
- for: WritePortUchar
  fields:
    Port: (PUCHAR)(RUNREF_DEVICE_A + RUNREF_TIMER)
- for: WritePortUshort
  fields:
    Port: (PUSHORT)(RUNREF_DEVICE_A + RUNREF_TIMER)
- for: WritePortUlong
  fields:
    Port: (PULONG)(RUNREF_DEVICE_A + RUNREF_TIMER)
- for: Write
  fields:
    Data: 250
  then: |
    Sleep(10);
    RtReadPortUlong((PULONG)(RUNREF_DEVICE_A + RUNREF_DATA));
