- fields:
    lpszSponsorName: '"logger"'
- for: UnregisterRtSponsor|^RegisterRtDep
  setup: 'RegisterRtSponsor(<sponsor: "logger">);'
- for: UnregisterRtDep
  setup: |
    RegisterRtSponsor("logger");
    RegisterRtDependency(<depends on: "logger">, NO_WAIT);
