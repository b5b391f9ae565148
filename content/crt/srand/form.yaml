- fields:
    seed: 42
  then: rand();
