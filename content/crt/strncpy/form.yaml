- fields:
    destination.holds: '"############"'
