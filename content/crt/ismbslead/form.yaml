- fields:
    string: text
    position: text + 1
  setup: |
    _setmbcp(<code page: 932>);
    unsigned char text[16] = <text holds: "a\x82\xA0z">;
- for: trail
  fields:
    position: text + 2
