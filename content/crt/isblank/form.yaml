- fields:
    c: "'\\t'"
