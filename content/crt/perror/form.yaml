- fields:
    prefix: '"missing.txt"'
  setup: '_set_errno(<errno: ENOENT>);'
