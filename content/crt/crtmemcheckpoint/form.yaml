- for: Checkpoint
  setup: 'void *block = malloc(<allocate: 24>);'
- for: Difference
  setup: |
    _CrtMemState before = { 0 };
    _CrtMemState after = { 0 };
    _CrtMemCheckpoint(&before);
    void *block = malloc(<allocate: 24>);
    _CrtMemCheckpoint(&after);
- for: Statistics
  setup: |
    _CrtMemState state = { 0 };
    void *block = malloc(<allocate: 24>);
    _CrtMemCheckpoint(&state);
- for: Since
  setup: |
    _CrtMemState state = { 0 };
    _CrtMemCheckpoint(&state);
    void *block = malloc(<allocate: 24>);
