# The sample assignment. docs/config.md lists every key.
version: 1
title: Sample homework
bank: exercises              # a folder or a file; leave it out for the built-in bank

exercises:
  - id: contains-1101
    points: 10
    files: ["q1*"]           # other names that students give this answer
  - id: exactly-two-0
  - id: ends-ab
  - id: nfa-ab-abc-star
  - id: determinise-pqr
  - id: minimise-six-states
  - id: words-expression
  - id: grammar-round-trip
  - id: pda-twice-as-many
  - id: tm-three-blocks
  - id: tm-add-one
  - id: pump-longer-head
  - id: fool-copy-mark
  - id: bound-exactly-three

rules:
  regex-plus: auto           # or union, or repeat
  wrong-kind-penalty: 75%    # an NFA for a DFA, say

credit:                      # or, in one line, credit: all-or-nothing
  cap: 90%

feedback:                    # verdict, counterexamples, where or repair
  check: where
  grade: repair
