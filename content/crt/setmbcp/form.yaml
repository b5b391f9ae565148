- fields:
    codePage: 932
