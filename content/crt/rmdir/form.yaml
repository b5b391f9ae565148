- fields:
    path: '"logs"'
  setup: '_mkdir(<make first: "logs">);'
