- for: ^(?!ntxCreate)
  setup: 'NTXHANDLE semaphore = ntxCreateRtSemaphore(NTX_LOCAL, <units: 1>, <maximum: 4>, 0);'
