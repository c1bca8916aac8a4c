# Context-free grammars.
version: 1
exercises:
  - id: grammar-twice-as-many
    title: Two 1s for each 0
    answer: grammar
    alphabet: [0, 1]
    prompt: Give a grammar for the words that consist of some `0`s, perhaps none, and then twice as many `1`s.
    language: {grammar: "S -> 0S11 | ε"}
    accepts: ["", 011, 001111]
    rejects: [01, 110]

  - id: grammar-longer-tail
    title: A longer tail
    answer: grammar
    alphabet: [x, y]
    prompt: Give a grammar for the words that consist of some `x`s, perhaps none, and then more `y`s than that.
    language: {grammar: "S -> xSy | Sy | y"}
    accepts: [y, xyyy]
    rejects: ["", xy]

  - id: grammar-unequal-blocks
    title: Blocks of different length
    answer: grammar
    alphabet: [x, y]
    prompt: >
      Give a grammar for the words that consist of a block of `x`s and then a block of `y`s of another
      length. One of the blocks may be empty.
    language:
      grammar: |
        S -> xSy | X | Y
        X -> xX | x
        Y -> Yy | y
    accepts: [x, xyy, xxxy]
    rejects: ["", xxyy, yx]

  - id: grammar-odd-mirror
    title: Mirror words of odd length
    answer: grammar
    alphabet: [0, 1]
    prompt: Give a grammar for the words of odd length that read the same in both directions.
    language: {grammar: "S -> 0S0 | 1S1 | 0 | 1"}
    accepts: [1, 010, 10001]
    rejects: ["", 0110, 011]

  - id: grammar-middle-1
    title: A 1 in the middle
    answer: grammar
    alphabet: [0, 1]
    prompt: Give a grammar for the words of odd length whose middle symbol is `1`.
    language:
      grammar: |
        S -> BSB | 1
        B -> 0 | 1
    accepts: [1, 011, 00100]
    rejects: [11, 101]

  - id: grammar-nested-pairs
    title: A pair of blocks inside another
    answer: grammar
    alphabet: [a, b, c, d]
    prompt: >
      Give a grammar for the words that consist of blocks of `a`s, `b`s, `c`s and `d`s in this order, with
      as many `a`s as `d`s and as many `b`s as `c`s. No block is empty.
    language:
      grammar: |
        S -> aSd | aTd
        T -> bTc | bc
    accepts: [abcd, aabcdd, abbccd]
    rejects: [ad, abcdd]

  - id: grammar-unary-sum
    title: Sums in unary
    answer: grammar
    alphabet: [1, "+", "="]
    prompt: >
      Give a grammar for the true sums of two positive numbers in unary, such as `11+1=111`.
    language:
      grammar: |
        S -> 1S1 | 1+T1
        T -> 1T1 | 1=1
    accepts: ["1+1=11", "11+1=111"]
    rejects: ["1+1=1", "+1=1"]

  - id: grammar-round-trip
    title: Back on the ground floor
    answer: grammar
    alphabet: [u, d]
    prompt: >
      A lift starts on the ground floor of a building with endless floors and basements. It goes up one for
      `u` and down one for `d`. Give a grammar for the trips that end where they began.
    language: {grammar: "S -> SS | uSd | dSu | ε"}
    accepts: ["", du, uddu]
    rejects: [u, udd]

  - id: grammar-no-basement
    title: Never below the ground floor
    answer: grammar
    alphabet: [u, d]
    prompt: >
      A lift starts on the ground floor, and goes up one for `u` and down one for `d`. Give a grammar for the
      trips that never go below the ground floor, wherever they end.
    language: {grammar: "S -> uS | uSdS | ε"}
    accepts: ["", uu, udu]
    rejects: [d, uddu]

  - id: grammar-nested-lists
    title: Nested lists
    answer: grammar
    alphabet: [x, "(", ")", ";"]
    unambiguous: true
    prompt: >
      An item is `x` or a list. A list is zero or more items in round brackets, with `;` between them. Give an
      unambiguous grammar for the items.
    language:
      grammar: |
        S -> x | (L)
        L -> SR | ε
        R -> ;SR | ε
    accepts: [x, "()", "(x;(x;x))"]
    rejects: ["(x;)", "(xx)"]

  - id: grammar-precedence
    title: Sums and products, one tree each
    answer: grammar
    alphabet: [n, "+", "*", "(", ")"]
    unambiguous: true
    prompt: Give an unambiguous grammar for the arithmetic expressions made of `n`, `+`, `*` and round brackets.
    language:
      grammar: |
        E -> E+T | T
        T -> T*F | F
        F -> (E) | n
    accepts: [n, "n+n*n", "(n+n)*n"]
    rejects: ["", "n+", "()"]

  - id: grammar-blocks
    title: Blocks of statements
    answer: grammar
    alphabet: [begin, end, skip]
    prompt: >
      A statement is `skip`, or one or more statements between `begin` and `end`. Give a grammar for the
      statements.
    language:
      grammar: |
        S -> skip | begin L end
        L -> S L | S
    accepts: [skip, begin skip skip end]
    rejects: [begin end, skip skip]

  - id: grammar-even-0-right-linear
    title: A right-linear grammar for an even number of 0s
    answer: grammar
    form: right-linear
    alphabet: [0, 1]
    language: {count: {of: 0, modulo: 2}}

  - id: grammar-mirror-chomsky
    title: Mirror words in Chomsky normal form
    answer: grammar
    form: chomsky
    alphabet: [x, y, m]
    prompt: >
      Give a grammar in Chomsky normal form for the words that consist of a word over `x` and `y`, the mark `m`,
      and that word backwards.
    language: {grammar: "S -> xSx | ySy | m"}
    accepts: [m, xymyx]
    rejects: [xmy, xx]

  - id: grammar-prefix-greibach
    title: Prefix notation in Greibach normal form
    answer: grammar
    form: greibach
    alphabet: [t, n, o]
    prompt: >
      A formula is `t`, or `n` and a formula, or `o` and two formulas. Give a grammar in Greibach normal form
      for the formulas.
    language: {grammar: "S -> t | nS | oSS"}
    accepts: [t, ontt]
    rejects: [ot, tt]

  - id: grammar-mirror-without-11
    title: Mirror words without 11
    answer: grammar
    alphabet: [0, 1]
    prompt: Give a grammar for the words that read the same in both directions, and do not contain `11`.
    language:
      grammar: "S -> 0S0 | 1S1 | 0 | 1 | ε"
      not: {contains: 11}
    accepts: ["", 101, 010010]
    rejects: [0110, 10]

  - id: clean-useless-symbols
    title: Remove the useless symbols
    task: remove-useless
    alphabet: [a, b, c]
    given:
      grammar: |
        Start: S
        S -> aSb | AB | C
        A -> aA | c
        B -> bBA
        C -> cC | b
        D -> SS | a

  - id: clean-epsilon-rules
    title: Remove the ε-rules
    task: remove-epsilon-rules
    alphabet: [a, b, c]
    given:
      grammar: |
        S -> AcB | BB
        A -> aAb | ε
        B -> A | cB

  - id: clean-unit-rules
    title: Remove the unit rules
    task: remove-unit-rules
    alphabet: [a, b, c]
    given:
      grammar: |
        S -> A | ScS
        A -> B | aAb
        B -> S | ba

  - id: chomsky-form
    title: Chomsky normal form
    task: to-chomsky
    alphabet: [a, b]
    given:
      grammar: |
        S -> aSbT | T
        T -> bT | a

  - id: cyk-five-symbols
    title: The CYK table of a word of five symbols
    task: cyk
    alphabet: [a, b]
    word: abbab
    given:
      grammar: |
        S -> AT | SB | AB
        T -> SB | BS
        A -> a | BA
        B -> b

  - id: derive-a-product
    title: A leftmost derivation
    task: derivation
    alphabet: [n, "+", "*", "(", ")"]
    word: "n*(n+n)"
    given:
      grammar: |
        E -> E+T | T
        T -> T*F | F
        F -> (E) | n

  - id: tree-of-a-trip
    title: A parse tree
    task: parse-tree
    alphabet: [u, d]
    word: uuddud
    given: {grammar: "S -> uSdS | ε"}

  - id: ambiguous-else
    title: Whose else is it?
    task: ambiguous-word
    alphabet: [if, else, skip]
    given: {grammar: "S -> if S | if S else S | skip"}

  - id: first-and-follow
    title: FIRST and FOLLOW
    task: first-follow
    alphabet: [a, b, c, d]
    given:
      grammar: |
        S -> ABd | cS
        A -> aA | ε
        B -> bSc | A
