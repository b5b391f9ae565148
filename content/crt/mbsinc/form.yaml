- fields:
    string: '"a\x82\xA0z"'
    current: '"\x82\xA0z"'
    count: 3
- for: nextc
  fields:
    string: '"\x82\xA0z"'
- for: dec
  fields:
    start: text
    current: text + 3
  setup: |
    _setmbcp(<code page: 932>);
    unsigned char text[16] = <text holds: "a\x82\xA0z">;
