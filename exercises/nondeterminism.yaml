# NFAs, with and without ε-moves.
version: 1
exercises:
  - id: nfa-starts-a
    title: "NFA: starting with a"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that start with `a`.
    answer: nfa
    alphabet: [a, b]
    language:
      starts-with: a
    accepts: [a, aba]
    rejects: ["", bab]

  - id: nfa-contains-a
    title: "NFA: containing a"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that contain an `a`.
    answer: nfa
    alphabet: [a, b]
    language:
      contains: a
    accepts: [a, bab]
    rejects: ["", bb]

  - id: nfa-ends-a
    title: "NFA: ending with a"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that end with `a`.
    answer: nfa
    alphabet: [a, b]
    language:
      ends-with: a
    accepts: [a, aba]
    rejects: ["", aab]

  - id: nfa-starts-ab
    title: "NFA: starting with ab"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that start with `ab`.
    answer: nfa
    alphabet: [a, b]
    language:
      starts-with: ab
    accepts: [ab, abaa]
    rejects: ["", a, bab]

  - id: nfa-contains-ab
    title: "NFA: containing ab"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that contain `ab` as a
      substring.
    answer: nfa
    alphabet: [a, b]
    language:
      contains: ab
    accepts: [ab, baba]
    rejects: ["", bba]

  - id: nfa-ends-ab
    title: "NFA: ending with ab"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that end with `ab`.
    answer: nfa
    alphabet: [a, b]
    language:
      ends-with: ab
    accepts: [ab, bbab]
    rejects: ["", abb]

  - id: nfa-ends-ab-or-ba
    title: "NFA: ending with ab or ba"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that end with `ab` or with
      `ba`.
    answer: nfa
    alphabet: [a, b]
    language:
      any-of:
        - ends-with: ab
        - ends-with: ba
    accepts: [ab, ba, baab]
    rejects: ["", b, baa]

  - id: nfa-three-words
    title: "NFA: three words"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the three strings `abc`, `abd` and
      `aacd`.
    answer: nfa
    alphabet: [a, b, c, d]
    language:
      words: [abc, abd, aacd]
    accepts: [abc, abd, aacd]
    rejects: ["", ab, abcd]

  - id: nfa-11-110-star
    title: "NFA: blocks of 11 and 110"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings made of zero or more
      blocks, each of which is `11` or `110`. The empty string is accepted.
    answer: nfa
    alphabet: [0, 1]
    language:
      regex: (11|110)*
    accepts: ["", 11, 11011]
    rejects: [1, 111, 1100]

  - id: nfa-contains-101-or-110
    title: "NFA: containing 101 or 110"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings that contain `101` or
      `110`, or both, as a substring.
    answer: nfa
    alphabet: [0, 1]
    language:
      any-of:
        - contains: 101
        - contains: 110
    accepts: [101, 01100]
    rejects: ["", 111, 1001]

  - id: nfa-every-1-then-00
    title: "NFA: every 1 followed by 00"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings in which every `1` is
      followed at once by `00`. A string with no `1`, the empty one included, is accepted.
    answer: nfa
    alphabet: [0, 1]
    language:
      regex: (0|100)*
    accepts: ["", 0, 1001000]
    rejects: [10, 1100]

  - id: nfa-ab-abc-star
    title: "NFA: blocks of ab and abc"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly the strings made of zero or more
      blocks, each of which is `ab` or `abc`. The empty string is accepted. Use at most four
      states.
    answer: nfa
    alphabet: [a, b, c]
    language:
      regex: (ab|abc)*
    accepts: ["", ab, abcab]
    rejects: [a, abcc]
    max-states: 4

  - id: nfa-abab-or-aba
    title: "NFA: aba then b's, or ab then a's"
    prompt: >
      Build an NFA, without ε-moves, that accepts exactly `aba` followed by zero or more `b`s,
      and `ab` followed by zero or more `a`s. Use at most five states.
    answer: nfa
    alphabet: [a, b]
    language:
      regex: abab*|aba*
    accepts: [ab, aba, ababb, abaa]
    rejects: [a, abb, abaab]
    max-states: 5

  - id: enfa-ends-0-or-only-1
    title: "ε-NFA: ending with 0, or only 1s"
    prompt: >
      Build an NFA, with ε-moves if you like, that accepts exactly the strings that end with
      `0`, and the strings that have no `0` at all. The empty string has no `0`, so it is
      accepted.
    answer: epsilon-nfa
    alphabet: [0, 1]
    language:
      any-of:
        - ends-with: 0
        - not: {contains: 0}
    accepts: ["", 10, 111]
    rejects: [01, 1011]

  - id: enfa-a-b-c
    title: "ε-NFA: a's, then b's, then c's"
    prompt: >
      Build an NFA, with ε-moves if you like, that accepts exactly the strings of zero or more
      `a`s, then zero or more `b`s, then zero or more `c`s. The empty string is accepted.
    answer: epsilon-nfa
    alphabet: [a, b, c]
    language:
      regex: a*b*c*
    accepts: ["", ac, aabcc]
    rejects: [ba, abca]
