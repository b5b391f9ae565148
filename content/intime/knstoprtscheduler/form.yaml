- for: Start
  setup: knStopRtScheduler();
