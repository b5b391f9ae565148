- for: Uninstall
  fields:
    lpzServiceName: '"demo"'
  setup: InstallRtServiceDescriptor(&service);
- for: Attributes
  none: It calls a handler that the service's author writes.
