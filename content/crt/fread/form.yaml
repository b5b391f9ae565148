- fields:
    size: 1
    count: 16
  calls: 2
