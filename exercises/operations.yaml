# New languages from given ones.
version: 1
exercises:
  - id: complement-partial-dfa
    title: The complement of a DFA with missing transitions
    task: complement
    alphabet: [a, b]
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {a: q1}
          q1: {b: q2}
          q2: {a: q1, b: q2}

  - id: complement-nfa
    title: The complement of an NFA
    task: complement
    alphabet: [0, 1]
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {0: q0, 1: [q0, q1]}
          q1: {0: q2}

  - id: union-product
    title: A union by the product construction
    task: union
    answer: dfa
    alphabet: [0, 1]
    given:
      - file: given/even-0.txt
      - file: given/ends-01.txt

  - id: union-epsilon-moves
    title: A union with ε-moves
    task: union
    alphabet: [0, 1]
    points: 5
    given:
      - file: given/ends-01.txt
      - automaton:
          start: s
          accept: [s]
          transitions:
            s: {1: t}
            t: {0: s}

  - id: intersection-product
    title: An intersection by the product construction
    task: intersection
    alphabet: [0, 1]
    given:
      - file: given/even-0.txt
      - file: given/ends-01.txt

  - id: reverse-two-accepting
    title: The reverse of a DFA with two accepting states
    task: reverse
    alphabet: [a, b]
    given:
      automaton:
        start: q0
        accept: [q1, q3]
        transitions:
          q0: {a: q1, b: q2}
          q1: {b: q1}
          q2: {a: q2, b: q3}

  - id: reverse-to-dfa
    title: A DFA for the reverse
    task: reverse
    answer: dfa
    alphabet: [0, 1]
    given:
      file: given/ends-01.txt
