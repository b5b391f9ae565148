- fields:
    text: '"checkpoint\n"'
