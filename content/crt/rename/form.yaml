- fields:
    oldPath: '"data.txt"'
    newPath: '"old.txt"'
