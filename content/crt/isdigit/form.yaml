- fields:
    c: "'7'"
