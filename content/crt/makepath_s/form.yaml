- fields:
    drive: '"C"'
    directory: '"\\logs"'
    name: '"today"'
    extension: '"txt"'
