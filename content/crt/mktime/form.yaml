- fields:
    fields.tm_mday: 47
