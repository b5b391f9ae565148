- fields:
    c: 0x82A0
- for: ismbckata|tohira
  fields:
    c: 0x8341
