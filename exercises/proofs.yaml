# Proofs that a language is not regular, and lower bounds for DFAs.
version: 1
exercises:
  - id: pump-twice-as-many
    title: Pumping two blocks
    task: pumping
    alphabet: [a, b]
    language: {set: "{ a^n b^(2n) }"}
    working: required
    solution: |
      s = a^p b^(2p)
      y = a^k
      i = 2
      xy^iz = a^(p+k) b^(2p)

  - id: pump-longer-head
    title: A longer first block
    task: pumping
    alphabet: [a, b]
    language: {set: "{ a^m b^n | m > n + 1 }"}
    solution: |
      s = a^(p+2) b^p
      i = 0

  - id: pump-mirror-mark
    title: A mirror with a mark
    task: pumping
    alphabet: [a, b, c]
    language: {set: "{ w c w^R | w in {a,b}* }"}
    solution: |
      s = a^p c a^p
      i = 0

  - id: pump-more-ones
    title: More 1s, in any order
    task: pumping
    alphabet: [0, 1]
    language: {set: "{ w | #1(w) > 2 #0(w) }"}
    working: required
    solution: |
      s = 0^p 1^(2p+1)
      y = 0^k
      i = 2
      xy^iz = 0^(p+k) 1^(2p+1)

  - id: pump-product
    title: Multiplying in unary
    task: pumping
    alphabet: [a, b, c]
    language: {set: "{ a^m b^n c^(m*n) }"}
    solution: |
      s = a^p b c^p
      i = 2

  - id: pump-cubes
    title: Cubes
    task: pumping
    alphabet: [a]
    language: {set: "{ a^(n^3) }"}
    solution: |
      s = a^(p^3)
      i = 2

  - id: pump-prime-tail
    title: A prime number of symbols
    task: pumping
    alphabet: [a, b]
    language: {set: "{ w | prime(|w|) }"}
    solution: |
      q = nextprime(p)
      s = a^q
      i = q + 1

  - id: pump-not-double
    title: Anything but twice as many
    task: pumping
    alphabet: [a, b]
    language: {set: "{ a^m b^n | m != 2n }"}
    prompt: >
      Show with the pumping lemma that `{ a^m b^n | m ≠ 2n }` is not regular. You may first change the
      language by the lines `complement` and `within = …`, with a regular expression.
    solution: |
      complement
      within = a*b*
      s = a^(2p) b^p
      i = 0

  - id: pump-free-head
    title: A head that pumps
    task: pumping
    alphabet: [a, b, c]
    language:
      any-of:
        - {set: "{ c^k a^n b^n | k >= 1 }"}
        - {regex: "a*b*"}
    prompt: >
      A word is some `a`s and then some `b`s, perhaps after some `c`s; but if there is a `c`, there are as
      many `a`s as `b`s. Show with the pumping lemma that this language is not regular. You may first
      change it by the lines `reverse` and `within = …`, with a regular expression.
    solution: |
      reverse
      s = b^p a^p c
      i = 2

  - id: fool-three-blocks
    title: Three equal blocks
    task: fooling-set
    alphabet: [a, b, c]
    language: {set: "{ a^n b^n c^n }"}
    working: required
    solution: |
      F = a*
      z = b^i c^i
      xz = a^i b^i c^i
      yz = a^j b^i c^i

  - id: fool-copy-mark
    title: A copy after a mark
    task: fooling-set
    alphabet: [a, b, c]
    language: {set: "{ w c w | w in {a,b}* }"}
    solution: |
      F = a*
      z = c x

  - id: fool-at-most
    title: No more than
    task: fooling-set
    alphabet: [a, b]
    language: {set: "{ a^m b^n | m <= 2n }"}
    solution: |
      F = (aa)*
      i < j
      z = b^i

  - id: fool-triangles
    title: Triangular numbers
    task: fooling-set
    alphabet: [a]
    language: {set: "{ a^(n(n+1)/2) }"}
    solution: |
      F = a^(n(n+1)/2)
      i < j
      z = a^(i+1)

  - id: fool-brackets
    title: Matched brackets
    task: fooling-set
    alphabet: [a, b]
    prompt: >
      Read `a` as an opening bracket and `b` as a closing one. Show with a fooling set that the language of
      the well-matched words is not regular.
    language: {grammar: "S -> aSbS | ε"}
    solution: |
      F = a*
      z = b^i

  - id: fool-mirror-head
    title: A mirror at the front
    task: fooling-set
    alphabet: [a, b]
    language: {set: "{ u u^R v | u != ε }"}
    solution: |
      F = (ab)^n, n >= 1
      i < j
      z = (ba)^i

  - id: bound-contains-aba
    title: States to find aba
    task: lower-bound
    alphabet: [a, b]
    language: {contains: aba}
    working: required

  - id: bound-third-last
    title: States to remember three symbols
    task: lower-bound
    alphabet: [0, 1]
    prompt: >
      Show that every DFA for the strings whose third symbol from the end is `1` has at least 8 states.
    language: {regex: "(0|1)*1(0|1)(0|1)"}

  - id: bound-multiple-of-six
    title: States to divide by six
    task: lower-bound
    alphabet: [0, 1]
    language: {value: {base: 2, modulo: 6, remainder: 0}}

  - id: bound-exactly-three
    title: States to count to three
    task: lower-bound
    alphabet: [a, b]
    language: {count: {of: a, exactly: 3}}
