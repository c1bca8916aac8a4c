# DFAs that look at the first or the last symbols.
version: 1
exercises:
  - id: starts-a
    title: Strings starting with a
    prompt: >
      Build a DFA that accepts exactly the strings that start with `a`.
    answer: dfa
    alphabet: [a, b]
    language:
      starts-with: a
    accepts: [a, abb]
    rejects: ["", ba]

  - id: starts-ab
    title: Strings starting with ab
    prompt: >
      Build a DFA that accepts exactly the strings that start with `ab`.
    answer: dfa
    alphabet: [a, b]
    language:
      starts-with: ab
    accepts: [ab, abba]
    rejects: ["", a, aab]

  - id: starts-01
    title: Strings starting with 01
    prompt: >
      Build a DFA that accepts exactly the strings that start with `01`.
    answer: dfa
    alphabet: [0, 1]
    language:
      starts-with: 01
    accepts: [01, 0110]
    rejects: ["", 0, 001]

  - id: starts-101
    title: Strings starting with 101
    prompt: >
      Build a DFA that accepts exactly the strings that start with `101`.
    answer: dfa
    alphabet: [0, 1]
    language:
      starts-with: 101
    accepts: [101, 10100]
    rejects: ["", 10, 1101]

  - id: starts-01-even-length
    title: Starting with 01, of even length
    prompt: >
      Build a DFA that accepts exactly the strings that start with `01` and whose whole length
      is even.
    answer: dfa
    alphabet: [0, 1]
    language:
      all-of:
        - starts-with: 01
        - length: {modulo: 2}
    accepts: [01, 0100]
    rejects: ["", 010, 1001]

  - id: ends-a
    title: Strings ending with a
    prompt: >
      Build a DFA that accepts exactly the strings that end with `a`.
    answer: dfa
    alphabet: [a, b]
    language:
      ends-with: a
    accepts: [a, bba]
    rejects: ["", ab]

  - id: ends-ab
    title: Strings ending with ab
    prompt: >
      Build a DFA that accepts exactly the strings that end with `ab`.
    answer: dfa
    alphabet: [a, b]
    language:
      ends-with: ab
    accepts: [ab, abaab]
    rejects: ["", b, aba]

  - id: ends-abb
    title: Strings ending with abb
    prompt: >
      Build a DFA that accepts exactly the strings that end with `abb`.
    answer: dfa
    alphabet: [a, b]
    language:
      ends-with: abb
    accepts: [abb, babaabb]
    rejects: ["", bb, abbb]

  - id: ends-11
    title: Strings ending with 11
    prompt: >
      Build a DFA that accepts exactly the strings that end with `11`.
    answer: dfa
    alphabet: [0, 1]
    language:
      ends-with: 11
    accepts: [11, 0111]
    rejects: ["", 1, 110]

  - id: ends-ab-or-ba
    title: Strings ending with ab or ba
    prompt: >
      Build a DFA that accepts exactly the strings that end with `ab` or with `ba`.
    answer: dfa
    alphabet: [a, b]
    language:
      any-of:
        - ends-with: ab
        - ends-with: ba
    accepts: [ab, ba, abba]
    rejects: ["", a, abb]

  - id: a-then-anything-then-a
    title: Starting and ending with a
    prompt: >
      Build a DFA that accepts exactly the strings of two or more symbols that start with `a`
      and end with `a`. A single `a` is rejected.
    answer: dfa
    alphabet: [a, b]
    language:
      all-of:
        - starts-with: a
        - ends-with: a
        - length: {at-least: 2}
    accepts: [aa, ababa]
    rejects: ["", a, ab, ba]

  - id: 0-odd-1s-2
    title: 0, an odd number of 1s, then 2
    prompt: >
      Build a DFA that accepts exactly the strings that consist of one `0`, then an odd number
      of `1`s, then one `2`.
    answer: dfa
    alphabet: [0, 1, 2]
    language:
      regex: 01(11)*2
    accepts: [012, 01112]
    rejects: [02, 0112, 0122]

  - id: turnstile
    title: A turnstile that has just let someone through
    prompt: >
      A turnstile starts locked. A `coin` unlocks it, and a `push` on the unlocked turnstile lets
      one person through and locks it again. Any other `coin` or `push` changes nothing. Build a
      DFA that accepts exactly the sequences whose last event lets someone through. Each of `coin`
      and `push` is one symbol.
    answer: dfa
    alphabet: [coin, push]
    language:
      ends-with: coin push
    accepts: [coin push, push coin coin push]
    rejects: ["", push, coin push push]
