- fields:
    c: 0xB1
- for: punct
  fields:
    c: 0xA1
