- fields:
    begin: '&begin'
    end: '&end'
  setup: |
    _PVFV *begin = calloc(1, 4);
    _PVFV *end = begin;
