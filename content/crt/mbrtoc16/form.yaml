- fields:
    source: '"€"'
    count: 3
