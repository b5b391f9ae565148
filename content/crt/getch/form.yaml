- for: unget
  then: _getch();
- for: kbhit
  setup: '#stdin <stdin: "Hello\n">'
