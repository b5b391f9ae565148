- fields:
    pattern: '"C:\\Tools\\*.exe"'
- for: ^_findfirst64i32
  first: true
- for: next|close
  fields:
    handle: search
  setup: |
    struct _finddata64i32_t first = { 0 };
    intptr_t search = _findfirst64i32(<pattern: "C:\\Tools\\*.exe">, &first);
