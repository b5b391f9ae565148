- fields:
    character: "'*'"
- for: ^_mbs
  fields:
    locale.locale: '"en-US"'
  setup: ''
