- fields:
    value: "'*'"
    destination.holds: '"Hello, world"'
