rows:
  - id: null-format
    when: '`format` or `stream` is null, or `buffer` is null and `count` is not 0'
    call: _printf_p(NULL)
    returns: -1
    errno: EINVAL
    handler: true
  - id: gap
    when: An argument below the highest is never used
    call: _printf_p("%2$d", 1, 2)
    returns: -1
    errno: EINVAL
    handler: true
  - id: mixed
    when: Only some conversions have numbers
    call: _printf_p("%1$d %d", 1, 2)
    returns: -1
    errno: EINVAL
    handler: true
  - id: two-types
    when: One argument is given two types
    call: _printf_p("%1$s %1$d", "a")
    returns: -1
    errno: EINVAL
    handler: true
  - id: bad-format
    when: '`format` has a malformed conversion or `%n`'
    call: _printf_p("%1$y", 1)
    returns: -1
    errno: EINVAL
    handler: true
  - id: no-room
    when: The text does not fit in the buffer of `_sprintf_p`
    setup: char text[4];
    call: _sprintf_p(text, 4, "%1$d%1$d", 12)
    returns: -1
    errno: unchanged
    then: text[2] == '1' && text[3] == 0
