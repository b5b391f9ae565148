- fields:
    source: '"€"'
    count: 3
  locale: .UTF-8
