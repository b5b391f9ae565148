- fields:
    string.holds: '"red, green,blue"'
    later.string: NULL
  calls: 3
