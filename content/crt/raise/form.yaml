- fields:
    number: SIGINT
  setup: 'signal(<signal: SIGINT>, <handler: on_signal>);'
