- fields:
    z: 0.25
