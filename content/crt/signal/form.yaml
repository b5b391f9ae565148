- fields:
    number: SIGINT
  then: 'raise(<then raise: SIGINT>);'
