- fields:
    c: 0x82A0
- for: punct
  fields:
    c: 0x8142
- for: space|blank
  fields:
    c: 0x8140
