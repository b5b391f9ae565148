- fields:
    c: "'A'"
