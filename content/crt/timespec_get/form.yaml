- fields:
    base: TIME_UTC
