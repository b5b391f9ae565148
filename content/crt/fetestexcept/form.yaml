- fields:
    exceptions: FE_ALL_EXCEPT
  setup: 'log(<log of: 0.0>);'
- for: raise
  fields:
    exceptions: FE_OVERFLOW
  setup: ''
- for: clear|raise|feset
  then: fetestexcept(FE_ALL_EXCEPT);
