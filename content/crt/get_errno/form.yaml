- for: _get_errno|_get_doserrno
  setup: 'remove(<remove first: "missing.txt">);'
- for: _set_errno
  fields:
    value: ERANGE
- for: _set_doserrno
  fields:
    value: 2
