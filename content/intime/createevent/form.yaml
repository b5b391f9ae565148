- fields:
    lpName: '"ready"'
- for: Open
  setup: SetEvent(event);
- for: SetEvent
  fields:
    event.signaled: FALSE
- for: (Set|Reset|Pulse)Event
  then: WaitForSingleObject(event, 0);
