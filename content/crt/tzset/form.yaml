- setup: |
    #env TZ <TZ holds: "EST5EDT">
    long seconds = 0;
  then: _get_timezone(&seconds);
