- fields:
    path: '"C:\\logs\\today.txt"'
