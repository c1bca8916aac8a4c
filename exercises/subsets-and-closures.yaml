# The subset construction, ε-closures and the removal of ε-moves.
version: 1
exercises:
  - id: determinise-second-last-1
    title: Subset construction, second symbol from the end
    task: determinise
    alphabet: [0, 1]
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {0: q0, 1: [q0, q1]}
          q1: {0: q2, 1: q2}

  - id: determinise-ends-ab
    title: Subset construction, strings ending in ab
    task: determinise
    alphabet: [a, b]
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {a: [q0, q1], b: q0}
          q1: {b: q2}

  - id: determinise-pqr
    title: Subset construction with moves out of the accepting state
    task: determinise
    alphabet: [0, 1]
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {0: [p, q], 1: p}
          q: {1: r}
          r: {0: [p, r], 1: q}

  - id: determinise-with-epsilon
    title: Subset construction with an ε-move
    task: determinise
    alphabet: [a, b]
    given:
      automaton:
        start: 1
        accept: [5]
        transitions:
          1: {eps: 2, a: 3}
          2: {a: [4, 5]}
          3: {b: 4}
          4: {a: 5, b: 5}

  - id: closures-chain
    title: ε-closures along a chain
    task: closures
    alphabet: [a, b, c]
    points: 5
    given:
      automaton:
        start: q0
        accept: [q3]
        transitions:
          q0: {a: q0, eps: q1}
          q1: {b: q1, eps: q2}
          q2: {c: q2, eps: q3}

  - id: closures-cycle
    title: ε-closures with a cycle
    task: closures
    alphabet: [a, b]
    points: 5
    given:
      automaton:
        start: p
        accept: [t]
        transitions:
          p: {eps: q, a: t}
          q: {eps: r, b: p}
          r: {eps: [q, s]}
          s: {a: t}
          t: {eps: s, b: t}

  - id: remove-epsilon-a-b-c
    title: Removing a chain of ε-moves
    task: remove-epsilon
    alphabet: [a, b, c]
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {a: q0, eps: q1}
          q1: {b: q1, eps: q2}
          q2: {c: q2}

  - id: remove-epsilon-loop
    title: Removing ε-moves that lead back
    task: remove-epsilon
    alphabet: [0, 1]
    given:
      automaton:
        start: p
        accept: [s]
        transitions:
          p: {0: q, eps: r}
          q: {1: s}
          r: {1: q}
          s: {eps: p}
