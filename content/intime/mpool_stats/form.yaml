- fields:
    flags: 0
    fname: NULL
  setup: 'mpool_alloc(pool, <allocate: 100>);'
