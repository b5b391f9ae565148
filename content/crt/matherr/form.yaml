- fields:
    error: '&problem'
    problem.type: _DOMAIN
    problem.name: '"sqrt"'
    problem.arg1: -1.0
