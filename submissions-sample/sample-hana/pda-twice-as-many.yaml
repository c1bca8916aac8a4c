start: zeros
accept: done
transitions:
  - [zeros, 0, ε, zeros, AA]
  - [zeros, 1, A, ones, ε]
  - [ones, 1, A, ones, ε]
  - [ones, ε, Z, done, Z]
