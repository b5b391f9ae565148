- fields:
    count: 32
  calls: 2
