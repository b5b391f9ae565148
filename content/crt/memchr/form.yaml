- fields:
    value: "'w'"
    count: 12
