- fields:
    c: 0x20AC
    locale.locale: '".UTF-8"'
  locale: .UTF-8
