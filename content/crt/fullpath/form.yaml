- fields:
    path: '"..\\Tools\\notes.txt"'
