- fields:
    command: '"echo Hello"'
