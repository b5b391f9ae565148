- fields:
    setting: '"COLOR=teal"'
    name: '"COLOR"'
    value: '"teal"'
  then: getenv("COLOR");
