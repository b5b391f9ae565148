- for: Create
  fields:
    dwAlarmFlags: KN_SINGLE_SHOT
