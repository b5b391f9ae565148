- fields:
    c: "' '"
