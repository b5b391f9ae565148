- for: Resume
  setup: SuspendRtThread(thread);
  then: RtSleep(10);
