- fields:
    mode: _LK_NBLCK
