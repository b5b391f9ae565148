- fields:
    cbSize: 4096
