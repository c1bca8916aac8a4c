start: none
accept: [two]
transitions:
  none: {0: one, 1: none}
  one: {0: two, 1: one}
  two: {1: two}
