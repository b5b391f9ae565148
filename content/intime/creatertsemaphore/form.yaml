- for: WaitFor
  fields:
    wCount: 1
  calls: 2
