expect:
  stderr: "copied Oslo\ncopied Reykjavik, IS\n"
  fault: stack-overrun
  exitCode: 0xC0000409
