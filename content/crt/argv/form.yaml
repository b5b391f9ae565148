- for: wpgmptr
  none: It works only in a program that has wmain.
