- fields:
    source.holds: '"café"'
    count: 32
  locale: .UTF-8
