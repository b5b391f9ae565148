- for: ^_fstat64i32
  first: true
