- for: Max
  fields:
    byPriority: 100
- for: SetRtThread
  then: GetRtThreadPriority(thread);
