- fields:
    moduleName: NULL
    format: '"%d items left\n"'
    args: 3
