# Pushdown automata.
version: 1
exercises:
  - id: pda-twice-as-many
    title: Two 1s for each 0, with a stack
    answer: pda
    alphabet: [0, 1]
    prompt: >
      Give a pushdown automaton for the words that consist of some `0`s, perhaps none, and then twice as
      many `1`s.
    language: {grammar: "S -> 0S11 | ε"}
    accepts: ["", 011]
    rejects: [01, 0111]

  - id: pda-marked-mirror
    title: A mirror word with a mark, and no guessing
    answer: pda
    deterministic: true
    alphabet: [x, y, m]
    prompt: >
      Give a deterministic pushdown automaton for the words that consist of a word over `x` and `y`, the mark
      `m`, and that word backwards.
    language:
      pda:
        start: left
        accept: done
        transitions:
          - [left, x, ε, left, X]
          - [left, y, ε, left, Y]
          - [left, m, ε, right, ε]
          - [right, x, X, right, ε]
          - [right, y, Y, right, ε]
          - [right, ε, Z, done, Z]
    accepts: [m, xymyx]
    rejects: [xmy, xyyx]

  - id: pda-even-mirror
    title: Guess the middle
    answer: pda
    accept-by: either
    alphabet: [0, 1]
    prompt: Give a pushdown automaton for the words of even length that read the same in both directions.
    language: {grammar: "S -> 0S0 | 1S1 | ε"}
    accepts: ["", 0110]
    rejects: [010, 01]

  - id: pda-postfix
    title: Postfix expressions, by empty stack
    answer: pda
    accept-by: empty-stack
    alphabet: [n, "+"]
    prompt: >
      An expression is `n`, or two expressions and then `+`. Give a pushdown automaton that accepts the
      expressions by empty stack.
    language: {grammar: "S -> SS+ | n"}
    accepts: [n, "nn+n+"]
    rejects: [nn, "n+n"]

  - id: pda-more-ups
    title: Above the ground floor
    answer: pda
    alphabet: [u, d]
    prompt: Give a pushdown automaton for the words with more `u`s than `d`s, in any order.
    language:
      grammar: |
        S -> EuS | EuE
        E -> uEdE | dEuE | ε
    accepts: [u, duu]
    rejects: ["", ud]

  - id: pda-from-grammar
    title: From a grammar to a pushdown automaton
    task: to-pda
    alphabet: [a, b, c]
    given:
      grammar: |
        S -> aSc | T
        T -> bTc | b

  - id: grammar-from-pda
    title: From a pushdown automaton to a grammar
    task: to-grammar
    accept-by: empty-stack
    alphabet: [a, b]
    given:
      pda:
        start: p
        accept-by: empty-stack
        transitions:
          - [p, a, Z, p, AZ]
          - [p, a, A, p, AA]
          - [p, b, A, q, A]
          - [q, a, A, q, ε]
          - [q, ε, Z, q, ε]
