- fields:
    lpSysInfo: '&info'
  setup: SYSINFO info = { 0 };
