- fields:
    source: '"café"'
    count: 32
    locale.locale: '".UTF-8"'
  locale: .UTF-8
