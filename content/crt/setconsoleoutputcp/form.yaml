- fields:
    codePage: CP_UTF8
