- fields:
    x: NAN
