- fields:
    share: _SH_DENYWR
