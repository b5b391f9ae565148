- fields:
    name: '"alpha"'
