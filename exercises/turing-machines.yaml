# Turing machines.
version: 1
exercises:
  - id: tm-three-blocks
    title: Three blocks of one length
    answer: turing
    alphabet: [a, b, c]
    prompt: >
      Give a Turing machine with one tape that decides the words that consist of some `a`s, perhaps none, then
      as many `b`s, and then as many `c`s.
    decides: true
    tapes: 1
    language: {set: "{ a^n b^n c^n }"}
    accepts: ["", aabbcc]
    rejects: [aabbc, abcabc]
    solution:
      turing: |
        start: q0
        accept: done
        q0, a -> q1, X, R
        q0, Y -> q4, Y, R
        q0, _ -> done, _, S
        q1, a -> q1, a, R
        q1, Y -> q1, Y, R
        q1, b -> q2, Y, R
        q2, b -> q2, b, R
        q2, Z -> q2, Z, R
        q2, c -> q3, Z, L
        q3, a -> q3, a, L
        q3, b -> q3, b, L
        q3, Y -> q3, Y, L
        q3, Z -> q3, Z, L
        q3, X -> q0, X, R
        q4, Y -> q4, Y, R
        q4, Z -> q4, Z, R
        q4, _ -> done, _, S

  - id: tm-palindromes
    title: Palindromes, from both ends
    answer: turing
    alphabet: [a, b]
    prompt: >
      Give a Turing machine with one tape that decides the words that read the same backwards.
    decides: true
    tapes: 1
    language: {set: "{ w | w = w^R }"}
    accepts: ["", aba, abba]
    rejects: [ab, abaa]
    solution:
      turing: |
        start: first
        accept: done
        first, a -> hasA, _, R
        first, b -> hasB, _, R
        first, _ -> done, _, S
        hasA, a -> hasA, a, R
        hasA, b -> hasA, b, R
        hasA, _ -> wantA, _, L
        hasB, a -> hasB, a, R
        hasB, b -> hasB, b, R
        hasB, _ -> wantB, _, L
        wantA, a -> back, _, L
        wantA, _ -> done, _, S
        wantB, b -> back, _, L
        wantB, _ -> done, _, S
        back, a -> back, a, L
        back, b -> back, b, L
        back, _ -> first, _, R

  - id: tm-equal-counts
    title: As many a as b, by crossing out
    answer: turing
    alphabet: [a, b]
    prompt: >
      Give a Turing machine that recognises the words with as many `a`s as `b`s, in any order.
    language: {set: "{ w | #a(w) = #b(w) }"}
    accepts: ["", abba]
    rejects: [a, bab]
    mistakes:
      - language: {set: "{ a^n b^n }"}
        score: 4
        comment: The symbols may come in any order.
    solution:
      turing: |
        start: next
        accept: done
        next, X -> next, X, R
        next, a -> wantB, Y, R
        next, b -> wantA, Y, R
        next, _ -> done, _, S
        wantB, a -> wantB, a, R
        wantB, X -> wantB, X, R
        wantB, b -> back, X, L
        wantA, b -> wantA, b, R
        wantA, X -> wantA, X, R
        wantA, a -> back, X, L
        back, a -> back, a, L
        back, b -> back, b, L
        back, X -> back, X, L
        back, Y -> next, Y, R

  - id: tm-powers-of-two
    title: Powers of two
    answer: turing
    alphabet: [0]
    prompt: >
      Give a deterministic Turing machine that decides the words whose length is a power of two: 1, 2, 4, 8
      and so on.
    decides: true
    deterministic: true
    language: {set: "{ 0^(2^n) }"}
    accepts: ['0', '0000']
    rejects: ['', '000000']
    solution:
      turing: |
        start: first
        accept: done
        first, 0 -> one, F, R
        one, X -> one, X, R
        one, _ -> done, _, S
        one, 0 -> even, X, R
        even, X -> even, X, R
        even, 0 -> odd, 0, R
        even, _ -> back, _, L
        odd, X -> odd, X, R
        odd, 0 -> even, X, R
        back, 0 -> back, 0, L
        back, X -> back, X, L
        back, F -> one, F, R

  - id: tm-growing-blocks
    title: Blocks that never shrink
    answer: turing
    alphabet: [a, b, c]
    prompt: >
      Give a Turing machine that decides the words that consist of some `a`s, perhaps none, then at least as
      many `b`s, and then at least as many `c`s as `b`s.
    decides: true
    language: {set: "{ a^i b^j c^k | i <= j <= k }"}
    accepts: ["", c, abbccc]
    rejects: [abbc, aabcc]
    solution:
      turing: |
        start: q0
        accept: done
        q0, a -> q1, X, R
        q0, Y -> q4, Y, R
        q0, b -> q2, X, R
        q0, c -> q5, c, R
        q0, Z -> q5, Z, R
        q0, _ -> done, _, S
        q1, a -> q1, a, R
        q1, Y -> q1, Y, R
        q1, b -> q2, Y, R
        q2, b -> q2, b, R
        q2, Z -> q2, Z, R
        q2, c -> q3, Z, L
        q3, a -> q3, a, L
        q3, b -> q3, b, L
        q3, Y -> q3, Y, L
        q3, Z -> q3, Z, L
        q3, X -> q0, X, R
        q4, Y -> q4, Y, R
        q4, b -> q2, X, R
        q4, Z -> q5, Z, R
        q5, Z -> q5, Z, R
        q5, c -> q5, c, R
        q5, _ -> done, _, S

  - id: tm-marked-copy
    title: A word and its copy, on two tapes
    answer: turing
    alphabet: [a, b, c]
    prompt: >
      Give a deterministic Turing machine with at most two tapes that decides the words that consist of a word
      over `a` and `b`, a `c`, and that word again.
    decides: true
    deterministic: true
    tapes: 2
    language: {set: "{ w c w | w in {a, b}* }"}
    accepts: [c, abcab]
    rejects: [abcba, acaa]
    solution:
      turing: |
        start: begin
        accept: done
        begin, ~, _ -> copy, ~, _, S, R
        copy, a, _ -> copy, a, a, R, R
        copy, b, _ -> copy, b, b, R, R
        copy, c, _ -> back, c, _, S, L
        back, c, a -> back, c, a, S, L
        back, c, b -> back, c, b, S, L
        back, c, _ -> match, c, _, R, R
        match, a, a -> match, a, a, R, R
        match, b, b -> match, b, b, R, R
        match, _, _ -> done, _, _, S, S

  - id: tm-guess-the-middle
    title: A word twice, by guessing the middle
    answer: turing
    alphabet: [a, b]
    prompt: >
      Give a Turing machine that recognises the words that consist of some word written twice. It may guess,
      and have two tapes, so that five states are enough.
    tapes: 2
    max-states: 5
    language: {set: "{ w w }"}
    accepts: ["", abab]
    rejects: [aba, abba]
    solution:
      turing: |
        start: begin
        accept: done
        begin, a, _ -> copy, a, _, S, R
        begin, b, _ -> copy, b, _, S, R
        begin, _, _ -> done, _, _, S, S
        copy, a, _ -> copy, a, a, R, R
        copy, b, _ -> copy, b, b, R, R
        copy, a, _ -> back, a, _, S, L
        copy, b, _ -> back, b, _, S, L
        back, a, a -> back, a, a, S, L
        back, a, b -> back, a, b, S, L
        back, b, a -> back, b, a, S, L
        back, b, b -> back, b, b, S, L
        back, a, _ -> match, a, _, S, R
        back, b, _ -> match, b, _, S, R
        match, a, a -> match, a, a, R, R
        match, b, b -> match, b, b, R, R
        match, _, _ -> done, _, _, S, S

  - id: tm-halts-on-aba
    title: Accepting by halting
    answer: turing
    alphabet: [a, b]
    prompt: >
      Give a Turing machine that halts on the words that contain `aba`, and runs for ever on all others.
    accept-by: halting
    language: {contains: aba}
    accepts: [aba, babab]
    rejects: ["", abba]
    solution:
      turing: |
        start: q0
        accept: found
        q0, a -> q1, a, R
        q0, b -> q0, b, R
        q0, _ -> q0, _, R
        q1, a -> q1, a, R
        q1, b -> q2, b, R
        q1, _ -> q0, _, R
        q2, a -> found, a, S
        q2, b -> q0, b, R
        q2, _ -> q0, _, R

  - id: tm-add-one
    title: Add one in binary
    answer: turing
    alphabet: [0, 1]
    prompt: >
      Give a Turing machine that adds one to a binary number of at least one digit. It keeps leading zeros,
      and adds a digit only if it must: `011` becomes `100`, and `11` becomes `100` too.
    rules: {tape: two-way}
    language: {length: {at-least: 1}}
    computes:
      turing: |
        start: right
        accept: done
        right, 0 -> right, 0, R
        right, 1 -> right, 1, R
        right, _ -> carry, _, L
        carry, 1 -> carry, 0, L
        carry, 0 -> left, 1, L
        carry, _ -> done, 1, S
        left, 0 -> left, 0, L
        left, 1 -> left, 1, L
        left, _ -> done, _, R

  - id: tm-unary-sum
    title: A sum in unary
    answer: turing
    alphabet: [0, 1]
    prompt: >
      The input is m ones, a `0` and n ones, where m and n may be zero. Give a Turing machine that turns it
      into m + n ones.
    language: {set: "{ 1^m 0 1^n }"}
    computes:
      turing: |
        start: first
        accept: done
        first, 0 -> done, _, R
        first, 1 -> gap, _, R
        gap, 1 -> gap, 1, R
        gap, 0 -> back, 1, L
        back, 1 -> back, 1, L
        back, _ -> done, _, R

  - id: tm-double
    title: Twice as many ones
    answer: turing
    alphabet: [1]
    prompt: >
      Give a Turing machine with one tape that turns n ones into 2n ones, with nothing else on the tape.
    tapes: 1
    output: tape
    computes:
      turing: |
        start: next
        accept: done
        next, X -> next, X, R
        next, 1 -> grow, X, L
        next, _ -> clean, _, L
        grow, X -> grow, X, L
        grow, _ -> next, X, R
        clean, X -> clean, 1, L
        clean, _ -> done, _, S

  - id: tm-configurations
    title: The configurations of a run
    task: configurations
    alphabet: [a, b]
    word: aabb
    given:
      turing: |
        start: q0
        accept: q4
        q0, a -> q1, X, R
        q0, Y -> q3, Y, R
        q1, a -> q1, a, R
        q1, Y -> q1, Y, R
        q1, b -> q2, Y, L
        q2, a -> q2, a, L
        q2, Y -> q2, Y, L
        q2, X -> q0, X, R
        q3, Y -> q3, Y, R
        q3, _ -> q4, _, R
