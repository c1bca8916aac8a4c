# DFAs that count symbols.
version: 1
exercises:
  - id: unary-at-least-one-a
    title: One or more a's
    prompt: >
      Build a DFA that accepts exactly the strings of one or more `a`s. The empty string is
      rejected.
    answer: dfa
    alphabet: [a]
    language:
      length: {at-least: 1}
    accepts: [a, aaa]
    rejects: [""]

  - id: unary-at-least-two-a
    title: Two or more a's
    prompt: >
      Build a DFA that accepts exactly the strings of two or more `a`s.
    answer: dfa
    alphabet: [a]
    language:
      length: {at-least: 2}
    accepts: [aa, aaaaa]
    rejects: ["", a]

  - id: unary-even
    title: An even number of a's
    prompt: >
      Build a DFA that accepts exactly the strings made of an even number of `a`s. Zero is even,
      so the empty string is accepted.
    answer: dfa
    alphabet: [a]
    language:
      length: {modulo: 2}
    accepts: ["", aa, aaaa]
    rejects: [a, aaa]

  - id: unary-odd
    title: An odd number of a's
    prompt: >
      Build a DFA that accepts exactly the strings made of an odd number of `a`s.
    answer: dfa
    alphabet: [a]
    language:
      length: {modulo: 2, remainder: 1}
    accepts: [a, aaa]
    rejects: ["", aa]

  - id: at-least-one-a
    title: At least one a
    prompt: >
      Build a DFA that accepts exactly the strings with at least one `a`, and any number of
      `b`s.
    answer: dfa
    alphabet: [a, b]
    language:
      count: {of: a, at-least: 1}
    accepts: [a, bab, aab]
    rejects: ["", bb]

  - id: exactly-four-a
    title: Exactly four a's
    prompt: >
      Build a DFA that accepts exactly the strings with exactly four `a`s, side by side or not,
      and any number of `b`s.
    answer: dfa
    alphabet: [a, b]
    language:
      count: {of: a, exactly: 4}
    accepts: [aaaa, babaaba]
    rejects: ["", aaab, aaaaa]

  - id: at-least-two-0
    title: At least two 0s
    prompt: >
      Build a DFA that accepts exactly the strings with at least two `0`s, side by side or not.
    answer: dfa
    alphabet: [0, 1]
    language:
      count: {of: 0, at-least: 2}
    accepts: [00, 1010, 000]
    rejects: ["", 0, 1011]

  - id: exactly-two-0
    title: Exactly two 0s
    prompt: >
      Build a DFA that accepts exactly the strings with exactly two `0`s, side by side or not,
      and any number of `1`s.
    answer: dfa
    alphabet: [0, 1]
    language:
      count: {of: 0, exactly: 2}
    accepts: [00, 10110]
    rejects: ["", 01, 0100]

  - id: some-a-two-b
    title: At least one a and exactly two b's
    prompt: >
      Build a DFA that accepts exactly the strings with at least one `a` and exactly two `b`s,
      in any order.
    answer: dfa
    alphabet: [a, b]
    language:
      all-of:
        - count: {of: a, at-least: 1}
        - count: {of: b, exactly: 2}
    accepts: [abb, bba, abaab]
    rejects: [bb, ab, abbb]

  - id: even-0
    title: An even number of 0s
    prompt: >
      Build a DFA that accepts exactly the strings with an even number of `0`s. Zero is even, so
      a string with no `0` is accepted.
    answer: dfa
    alphabet: [0, 1]
    language:
      count: {of: 0, modulo: 2}
    accepts: ["", 1, 0110]
    rejects: [0, 01010]

  - id: even-0-even-1
    title: Even numbers of 0s and of 1s
    prompt: >
      Build a DFA that accepts exactly the strings with an even number of `0`s and an even
      number of `1`s. Zero is even.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - count: {of: 0, modulo: 2}
        - count: {of: 1, modulo: 2}
    accepts: ["", 11, 0101]
    rejects: [0, 01, 001]

  - id: odd-0-odd-1
    title: Odd numbers of 0s and of 1s
    prompt: >
      Build a DFA that accepts exactly the strings with an odd number of `0`s and an odd number
      of `1`s.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - count: {of: 0, modulo: 2, remainder: 1}
        - count: {of: 1, modulo: 2, remainder: 1}
    accepts: [01, 1000]
    rejects: ["", 0, 0011]

  - id: even-1-triple-0
    title: Even 1s, and 0s in threes
    prompt: >
      Build a DFA that accepts exactly the strings in which the number of `1`s is even and the
      number of `0`s is a multiple of 3. Zero is both.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - count: {of: 1, modulo: 2}
        - count: {of: 0, modulo: 3}
    accepts: ["", 11, 01010]
    rejects: [1, 0011, 0001]

  - id: length-multiple-of-3
    title: Length a multiple of 3
    prompt: >
      Build a DFA that accepts exactly the strings whose length is a multiple of 3. The empty
      string, of length 0, is accepted.
    answer: dfa
    alphabet: [a, b]
    language:
      length: {modulo: 3}
    accepts: ["", aba, bbaabb]
    rejects: [a, ab, abab]
