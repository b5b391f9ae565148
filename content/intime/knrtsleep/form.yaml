- for: Time
  setup: 'knRtSleep(<sleep first: 10>);'
