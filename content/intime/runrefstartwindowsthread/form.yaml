- for: Start
  then: RtSleep(10);
