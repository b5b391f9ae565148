- fields:
    fields.tm_mday: 47
    fields.tm_isdst: 0
