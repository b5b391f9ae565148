- for: ^at
  then: quick_exit(0);
