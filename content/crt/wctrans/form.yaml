- fields:
    name: '"toupper"'
    mapping: mapping
- for: towctrans
  setup: 'wctrans_t mapping = wctrans(<name: "toupper">);'
