- for: Dump
  setup: 'void *leaked = malloc(<leak: 8>);'
- for: Break
  fields:
    request: 100
