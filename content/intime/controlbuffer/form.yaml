- setup: InstallRtServiceDescriptor(&service);
- for: Release
  fields:
    lpControlBuffer: buffer
  setup: |
    InstallRtServiceDescriptor(&service);
    LPCONTROLBUFFER buffer = RequestControlBuffer(&service);
