- fields:
    path: '"logs"'
