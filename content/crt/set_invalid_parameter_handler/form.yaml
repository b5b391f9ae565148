- for: _set
  then: fclose(NULL);
