- for: fesetenv|feupdateenv
  setup: |
    fenv_t environment = { 0 };
    fegetenv(&environment);
