- fields:
    size: 100
    buf: buffer
    newlen: 200
- for: ^(?!mpool_alloc)
  setup: 'void *buffer = mpool_alloc(pool, <allocate: 100>);'
