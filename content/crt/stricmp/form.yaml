- fields:
    right: '"APPLE"'
