# yaml-language-server: $schema=../.schemas/bank.schema.json
version: 1
exercises:
  - id: ends-with-01
    title: Strings ending with 01
    prompt: Build a DFA that accepts exactly the strings that end with 01.
    answer: dfa
    alphabet: [0, 1]
    language: {ends-with: "01"}
    accepts: ["01", "1101"]
    rejects: ["", "010"]

  - id: even-a
    title: An even number of a's
    prompt: Build the minimal DFA for the strings with an even number of a's. Zero is even.
    answer: dfa
    alphabet: [a, b]
    language:
      count: {of: a, modulo: 2}
    minimal: true
    accepts: ["", aba]
    rejects: [ab]

  - id: starts-with-ab
    title: Strings starting with ab
    prompt: Write a regular expression for the strings that start with ab.
    answer: regex
    alphabet: [a, b]
    language: {regex: "ab(a|b)*"}
    accepts: [ab, abba]
    rejects: [a, bab]
