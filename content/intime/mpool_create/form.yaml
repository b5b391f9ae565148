- fields:
    pool_size: 0
    blk_size: 32
    flags: 0
    len: 32
- for: create
  fields:
    name: '"demo"'
- for: add_chunk
  fields:
    chunk: memory
    chunklen: 4096
