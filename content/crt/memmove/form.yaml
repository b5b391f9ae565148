- fields:
    destination: text + 2
    source: text
    size: 14
  setup: 'char text[<real size: 16>] = <text holds: "abcdefgh">;'
- for: ^w
  setup: 'wchar_t text[<real size: 16>] = <text holds: "abcdefgh">;'
