- fields:
    locale: 0x0409
    flags: LCMAP_UPPERCASE
    count: -1
