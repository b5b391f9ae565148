- for: behavior
  fields:
    flags: 0
    mask: _WRITE_ABORT_MSG
