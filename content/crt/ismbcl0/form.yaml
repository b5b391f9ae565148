- fields:
    c: 0x82A0
- for: l1
  fields:
    c: 0x889F
- for: l2
  fields:
    c: 0x989F
