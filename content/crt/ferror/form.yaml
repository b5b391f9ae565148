- setup: fputc('x', stream);
- for: clearerr
  then: ferror(stream);
