- fields:
    error: ENOENT
    prefix: '"missing.txt"'
- for: ^_strerror|^__
  setup: '_set_errno(<errno: ENOENT>);'
