- fields:
    error: ENOENT
    prefix: '"missing.txt"'
    size: 64
    buffer.real size: 64
- for: ^_strerror|^__
  setup: '_set_errno(<errno: ENOENT>);'
