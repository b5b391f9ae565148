- fields:
    expression: '"count > 0"'
