- for: Create
  fields:
    lpAlarmEventArea: area
    dwAlarmFlags: KN_SINGLE_SHOT
  setup: 'BYTE area[<area size: KN_ALARM_EVENT_SIZE>] = { 0 };'
- for: Wait|Reset|Delete
  fields:
    dwKernelTicks: 20
  setup: |
    BYTE area[KN_ALARM_EVENT_SIZE] = { 0 };
    KNHANDLE alarm = knCreateRtAlarmEvent(area, <flags: KN_SINGLE_SHOT>, <ticks: 10>);
