- fields:
    source: '"apple"'
