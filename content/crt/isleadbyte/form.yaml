- fields:
    c: 0x82
    locale.locale: '"ja-JP"'
  locale: ja-JP
