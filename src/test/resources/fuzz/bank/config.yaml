version: 1
rules: {regex-plus: auto, wrong-kind-penalty: 75%}
credit: {cap: 90%}
exercises: [{id: one, points: 2.5, files: ["q1*"]}]
bank:
  version: 1
  exercises:
    - {id: one, answer: dfa, alphabet: [0, 1], language: {contains: 01}, accepts: [01], max-states: 3}
    - id: two
      answer: regex
      alphabet: [a, b]
      language: {all-of: [{length: {at-least: 2}}, {not: {regex: "a*"}}]}
