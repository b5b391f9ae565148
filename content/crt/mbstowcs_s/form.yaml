- fields:
    source: '"café"'
    count: _TRUNCATE
    locale.locale: '".UTF-8"'
  locale: .UTF-8
