- fields:
    c: "'\\n'"
