- fields:
    mask: _ALPHA
