- fields:
    mode: _OUT_TO_STDERR
