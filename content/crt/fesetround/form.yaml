- for: set
  fields:
    mode: FE_UPWARD
  then: 'rint(<rint of: 2.5>);'
