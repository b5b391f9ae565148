- fields:
    hHandle: event
    nCount: 1
    lpHandles: '&event'
- for: Single
  calls: 2
