- for: Release
  setup: WaitForRtControl(region);
