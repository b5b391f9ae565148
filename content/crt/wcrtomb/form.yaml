- fields:
    c: 0x20AC
  locale: .UTF-8
