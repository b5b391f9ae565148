- fields:
    c: 0x8281
- for: ismbcupper|tolower
  fields:
    c: 0x8260
