- fields:
    substring: '"world"'
