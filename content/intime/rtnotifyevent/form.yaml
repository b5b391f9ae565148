- fields:
    dwEventFlags: RT_SYSTEM_NOTIFICATIONS
    dwMilliseconds: 100
  setup: '#notification <arrives at 5 ms: NT_HOST_DOWN>'
