- fields:
    c: "'!'"
