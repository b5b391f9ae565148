- fields:
    path: '"C:\\Tools"'
- for: drive
  fields:
    drive: 3
