- fields:
    permissions: _S_IREAD
    mask: _S_IWRITE
- for: chmod
  then: _access("data.txt", 2);
