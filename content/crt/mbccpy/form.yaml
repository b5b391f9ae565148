- fields:
    source: '"\x82\xA0z"'
