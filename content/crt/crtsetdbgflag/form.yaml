- fields:
    flags: _CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF
  then: malloc(8);
