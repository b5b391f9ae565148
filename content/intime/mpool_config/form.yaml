- for: mpool_set
  setup: |
    MPOOL_CONFIG config = { 0 };
    mpool_get_config(pool, &config);
- for: heap_set
  setup: |
    MPOOL_CONFIG config = { 0 };
    heap_get_config(&config);
