- fields:
    name: '"COLOR"'
  setup: '#env COLOR <COLOR holds: "teal">'
