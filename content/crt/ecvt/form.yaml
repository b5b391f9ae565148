- fields:
    value: -31.4159
    count: 4
