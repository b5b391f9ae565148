- calls: 3
  setup: 'srand(<seed: 1>);'
