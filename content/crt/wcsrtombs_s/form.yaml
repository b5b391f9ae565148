- fields:
    source.holds: '"café"'
    count: 31
  locale: .UTF-8
