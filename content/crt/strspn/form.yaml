- fields:
    string: '"2025-06-17 noon"'
    set: '"0123456789-"'
