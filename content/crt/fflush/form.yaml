- fields:
    stream.mode: '"w"'
    stream.file holds: '""'
  setup: 'fputs(<write first: "pending">, stream);'
