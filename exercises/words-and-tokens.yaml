# Reading automata, expressions and token rules.
version: 1
exercises:
  - id: words-second-last-1
    title: Which words does the NFA accept?
    task: which-words
    alphabet: [0, 1]
    points: 5
    given:
      automaton:
        start: q0
        accept: [q2]
        transitions:
          q0: {0: q0, 1: [q0, q1]}
          q1: {0: q2, 1: q2}
    words: [00101, 10, "", 0111, 100, 1010]

  - id: words-expression
    title: Which words does the expression match?
    task: which-words
    alphabet: [a, b]
    points: 5
    given:
      regex: (ab|ba*b)*a?
    words: ["", b, aba, baab, abba, bbab, aab, babb]

  - id: examples-expression
    title: Words in and out of an expression's language
    task: example-words
    alphabet: [a, b]
    points: 5
    given:
      regex: a(ba)*b*|bb
    count: 3

  - id: examples-dfa
    title: Words in and out of a DFA's language
    task: example-words
    alphabet: [a, b]
    points: 5
    given:
      file: given/seven-states.txt
    count: 2

  - id: tokenise-loop
    title: Tokenising a loop
    task: tokenise
    given:
      rules: |
        letter = a-z | A-Z
        digit = 0-9
        { int while if else }
        [ ; , \( \) { } ]
        id: letter (letter | digit)*
        num: digit+
        relop: < | <= | > | >= | == | !=
        assign: =
        addop: \+ | -
    input: "int lo, hi, n, k; while (n < 64) { k = n - 2; }"

  - id: tokenise-assignment
    title: Tokenising an assignment
    task: tokenise
    points: 5
    given:
      file: lexers/pascal-like.rules
    input: "newval := oldval + 12"

  - id: tokenise-longest-match
    title: The longest match
    task: tokenise
    given:
      rules: |
        letter = a-z
        digit = 0-9
        { if }
        [ . ]
        id: letter (letter | digit)*
        num: digit+ (. digit+ | \L)
        relop: < | <= | ==
        assign: =
    input: "if iffy<==3.5.if2 7.if"
