- setup: |
    void *block = malloc(<allocate: 24>);
    _HEAPINFO entry = { 0 };
