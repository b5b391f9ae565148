- for: Create
  then: RtSleep(10);
- for: Handles
  fields:
    bySelection: THIS_THREAD
