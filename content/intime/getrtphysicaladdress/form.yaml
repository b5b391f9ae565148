- fields:
    cbLength: 4096
    cbSize: 4096
- for: Map
  fields:
    dwAbsoluteAddress: physical
  setup: DWORD physical = GetRtPhysicalAddress(memory, 4096, 0);
