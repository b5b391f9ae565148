- fields:
    enable: 1
