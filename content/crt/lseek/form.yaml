- fields:
    offset: -5
    origin: SEEK_END
- for: tell
  setup: '_lseek(fd, <seek first to: 6>, SEEK_SET);'
