- fields:
    key: '&key'
    base: values
    size: sizeof(int)
    count.holds: 5
  setup: 'int key = <key holds: 20>;'
- for: lsearch
  fields:
    values.holds: 30, 10, 50, 20, 40, 0
    setup.key holds: 60
