- fields:
    key: '&key'
    base: values
    size: sizeof(int)
    values.holds: 10, 20, 30, 40, 50
  setup: 'int key = <key holds: 40>;'
