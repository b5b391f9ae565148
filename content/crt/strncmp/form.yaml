- fields:
    right: '"apply"'
    count: 4
