- for: punct
  fields:
    c: "'!'"
- for: blank
  fields:
    c: "' '"
