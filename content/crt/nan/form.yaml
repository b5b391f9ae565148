- fields:
    tag: '""'
