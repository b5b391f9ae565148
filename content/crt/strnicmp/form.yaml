- fields:
    right: '"APPLY"'
    count: 4
