- fields:
    source: '"é"'
    count: 2
    locale.locale: '".UTF-8"'
  locale: .UTF-8
- for: mbclen
  fields:
    source: '"\x82\xA0z"'
    locale.locale: '"ja-JP"'
  locale: C
