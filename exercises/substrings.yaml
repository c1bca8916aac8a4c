# DFAs that look for a substring.
version: 1
exercises:
  - id: contains-ab
    title: Strings containing ab
    prompt: >
      Build a DFA that accepts exactly the strings that contain `ab` as a substring.
    answer: dfa
    alphabet: [a, b]
    language:
      contains: ab
    accepts: [ab, bbaba]
    rejects: ["", ba, bbaa]

  - id: contains-aab
    title: Strings containing aab
    prompt: >
      Build a DFA that accepts exactly the strings that contain `aab` as a substring.
    answer: dfa
    alphabet: [a, b]
    language:
      contains: aab
    accepts: [aab, baaaba]
    rejects: ["", ab, abab]

  - id: contains-00
    title: Strings containing 00
    prompt: >
      Build a DFA that accepts exactly the strings that contain two `0`s side by side.
    answer: dfa
    alphabet: [0, 1]
    language:
      contains: 00
    accepts: [00, 1001]
    rejects: ["", 0, 0101]

  - id: contains-1101
    title: Strings containing 1101
    prompt: >
      Build a DFA that accepts exactly the strings that contain `1101` as a substring.
    answer: dfa
    alphabet: [0, 1]
    language:
      contains: 1101
    accepts: [1101, 011010]
    rejects: ["", 110, 10101]

  - id: without-aab
    title: Strings without aab
    prompt: >
      Build a DFA that accepts exactly the strings that do not contain `aab` as a substring. The
      empty string is accepted.
    answer: dfa
    alphabet: [a, b]
    language:
      not: {contains: aab}
    accepts: ["", abab, baa]
    rejects: [aab, baaab]

  - id: at-most-one-00
    title: At most one 00
    prompt: >
      Build a DFA that accepts exactly the strings in which the substring `00` occurs at most
      once. Occurrences may overlap, so `000` holds two and is rejected.
    answer: dfa
    alphabet: [0, 1]
    language:
      count: {of: 00, at-most: 1}
    accepts: ["", 010, 10010]
    rejects: [000, 00100]
