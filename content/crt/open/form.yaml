- fields:
    flags: _O_RDWR | _O_CREAT
    rest: _S_IREAD | _S_IWRITE
