- fields:
    value: _RC_NEAR
    mask: _MCW_RC
- for: statusfp|clearfp
  setup: 'log(<log of: 0.0>);'
