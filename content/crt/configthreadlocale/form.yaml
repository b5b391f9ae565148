- fields:
    mode: _ENABLE_PER_THREAD_LOCALE
