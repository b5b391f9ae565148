- fields:
    stop: "','"
    count: 12
