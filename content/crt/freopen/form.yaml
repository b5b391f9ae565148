- fields:
    path: '"log.txt"'
    mode: '"w"'
    stream: stdout
  setup: ''
  then: puts("redirected");
