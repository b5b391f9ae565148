- for: ^_stat64i32
  first: true
