# Writing regular expressions, and converting to and from them.
version: 1
exercises:
  - id: regex-ends-01
    title: An expression for strings ending in 01
    prompt: Write a regular expression for the strings whose last two symbols are `01`.
    answer: regex
    alphabet: [0, 1]
    language:
      regex: (0|1)*01
    accepts: [01, 1101, 00101]
    rejects: ["", 1, 010]

  - id: regex-contains-aba
    title: An expression for strings containing aba
    prompt: Write a regular expression for the strings in which `aba` occurs, with no other symbol between its three.
    answer: regex
    alphabet: [a, b]
    language:
      regex: (a|b)*aba(a|b)*
    accepts: [aba, babab, aabaa]
    rejects: ["", ab, abba]

  - id: regex-even-length
    title: An expression for strings of even length
    prompt: Write a regular expression for the strings of even length. The empty string is one of them.
    answer: regex
    alphabet: [a, b]
    language:
      regex: ((a|b)(a|b))*
    accepts: ["", ba, abba]
    rejects: [a, bab]

  - id: regex-exactly-two-1
    title: An expression for exactly two 1s
    prompt: Write a regular expression for the strings with exactly two `1`s. They need not be next to each other, and there may be any number of `0`s.
    answer: regex
    alphabet: [0, 1]
    language:
      regex: 0*10*10*
    accepts: [11, 01010, 1001]
    rejects: ["", 010, 1101]

  - id: regex-even-a
    title: An expression for an even number of a's
    prompt: Write a regular expression for the strings with an even number of `a`s and any number of `b`s. Zero is even.
    answer: regex
    alphabet: [a, b]
    language:
      regex: (b|ab*a)*
    accepts: ["", bb, abab, baab]
    rejects: [a, bab, aaba]

  - id: regex-without-00
    title: An expression for strings without 00
    prompt: Write a regular expression for the strings in which no two `0`s stand next to each other. The empty string is one of them.
    answer: regex
    alphabet: [0, 1]
    language:
      regex: (1|01)*(0|ε)
    accepts: ["", 0, 0110, 10101]
    rejects: [00, 1001]

  - id: regex-same-ends
    title: An expression for strings that end as they start
    prompt: Write a regular expression for the strings whose first and last symbols are the same. A single symbol counts, and the empty string does not.
    answer: regex
    alphabet: [a, b]
    language:
      regex: a|b|a(a|b)*a|b(a|b)*b
    accepts: [a, bb, abba, bab]
    rejects: ["", ab, bba]

  - id: regex-third-last-1
    title: An expression for a 1 third from the end
    prompt: Write a regular expression for the strings whose third symbol from the end is `1`. A string of fewer than three symbols has no such symbol.
    answer: regex
    alphabet: [0, 1]
    language:
      regex: (0|1)*1(0|1)(0|1)
    accepts: [100, 0111, 10101]
    rejects: ["", 11, 1011]

  - id: regex-alternating
    title: An expression for alternating symbols
    prompt: Write a regular expression for the strings in which no symbol is followed at once by the same symbol. The empty string and single symbols count.
    answer: regex
    alphabet: [a, b]
    language:
      regex: (b|ε)(ab)*(a|ε)
    accepts: ["", b, aba, baba]
    rejects: [aa, abba]

  - id: regex-even-numerals
    title: An expression for even binary numerals
    prompt: Write a regular expression for the binary numerals of even numbers, with no leading zeros. The numeral `0` counts, and the empty string does not.
    answer: regex
    alphabet: [0, 1]
    language:
      regex: 0|1(0|1)*0
    accepts: [0, 10, 1100]
    rejects: ["", 1, 00, 010]

  - id: to-automaton-ends-abb
    title: From an expression to an ε-NFA
    task: to-automaton
    alphabet: [a, b]
    given:
      regex: (a|b)*abb

  - id: to-automaton-nfa
    title: From an expression to an NFA of three states
    task: to-automaton
    answer: nfa
    alphabet: [0, 1]
    max-states: 3
    given:
      regex: (01|010)*

  - id: to-automaton-dfa
    title: From an expression to a DFA
    task: to-automaton
    answer: dfa
    alphabet: [a, b]
    given:
      regex: a*b|ba*

  - id: to-regex-even-0
    title: State elimination on two states
    task: to-regex
    alphabet: [0, 1]
    points: 5
    given:
      file: given/even-0.txt

  - id: to-regex-multiple-of-3
    title: State elimination on three states
    task: to-regex
    alphabet: [0, 1]
    given:
      automaton:
        start: r0
        accept: [r0]
        transitions:
          r0: {0: r0, 1: r1}
          r1: {0: r2, 1: r0}
          r2: {0: r1, 1: r2}

  - id: to-regex-two-accepting
    title: State elimination with two accepting states
    task: to-regex
    alphabet: [a, b]
    given:
      automaton:
        start: p
        accept: [q, r]
        transitions:
          p: {a: [p, q], b: r}
          q: {b: q, a: r}
          r: {b: p}
