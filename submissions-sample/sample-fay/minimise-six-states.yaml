start: A
accept: [B, D]
transitions:
  A: {0: B, 1: B}
  B: {0: C, 1: C}
  C: {0: D, 1: D}
  D: {0: D, 1: D}
