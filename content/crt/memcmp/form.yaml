- fields:
    right: '"apply"'
