- for: Set
  then: _CrtDbgReport(_CRT_WARN, NULL, 0, NULL, "low on disk\n");
