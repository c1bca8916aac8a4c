# DFAs that read binary numbers, most significant digit first.
version: 1
exercises:
  - id: binary-multiple-of-3
    title: Binary multiples of 3
    prompt: >
      Build a DFA that accepts exactly the binary numbers that are multiples of 3, read with the
      most significant digit first. Leading zeros are allowed, and the empty string is 0, so it
      is accepted.
    answer: dfa
    alphabet: [0, 1]
    language:
      value: {base: 2, modulo: 3}
    accepts: ["", 0, 011, 1001]
    rejects: [1, 10, 111]

  - id: starts-1-multiple-of-3
    title: Multiples of 3 with no leading zero
    prompt: >
      Build a DFA that accepts exactly the binary numbers that start with `1` and are multiples
      of 3, read with the most significant digit first.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - starts-with: 1
        - value: {base: 2, modulo: 3}
    accepts: [11, 110, 1001]
    rejects: ["", 0, 011, 101]

  - id: starts-1-multiple-of-5
    title: Multiples of 5 with no leading zero
    prompt: >
      Build a DFA that accepts exactly the binary numbers that start with `1` and are multiples
      of 5, read with the most significant digit first.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - starts-with: 1
        - value: {base: 2, modulo: 5}
    accepts: [101, 1010, 1111]
    rejects: ["", 0, 0101, 111]
