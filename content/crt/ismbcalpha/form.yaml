- fields:
    c: 0x8260
- for: digit
  fields:
    c: 0x824F
