# Equivalent states, and the words that separate the others.
version: 1
exercises:
  - id: minimise-six-states
    title: Minimising a DFA of six states
    task: minimise
    alphabet: [0, 1]
    given:
      file: given/six-states.txt

  - id: minimise-unreachable
    title: Minimising a DFA with an unreachable state
    task: minimise
    alphabet: [a, b]
    given:
      file: given/seven-states.txt

  - id: minimise-ring
    title: Minimising a ring of states
    task: minimise
    alphabet: [a, b]
    given:
      automaton:
        start: r0
        accept: [r0, r3]
        transitions:
          r0: {a: r1, b: r3}
          r1: {a: r2, b: r1}
          r2: {a: r3, b: r5}
          r3: {a: r4, b: r0}
          r4: {a: r5, b: r4}
          r5: {a: r0, b: r2}

  - id: classes-six-states
    title: Equivalent states among six
    task: classes
    alphabet: [0, 1]
    given:
      file: given/six-states.txt

  - id: classes-unreachable
    title: Equivalent states among seven
    task: classes
    alphabet: [a, b]
    given:
      file: given/seven-states.txt

  - id: suffix-six-states
    title: A suffix that separates two words in a DFA
    task: separating-suffix
    alphabet: [0, 1]
    points: 5
    given:
      file: given/six-states.txt
    words: ["", 01]

  - id: suffix-third-last-a
    title: A suffix that separates two words under an expression
    task: separating-suffix
    alphabet: [a, b]
    points: 5
    given:
      regex: (a|b)*a(a|b)(a|b)
    words: [aba, abb]
