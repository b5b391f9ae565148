- fields:
    source: '"€"'
    count: 3
    locale.locale: '".UTF-8"'
  locale: .UTF-8
