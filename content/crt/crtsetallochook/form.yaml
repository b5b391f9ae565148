- for: SetAllocHook
  then: malloc(8);
