# yaml-language-server: $schema=../../.schemas/answer.schema.json
start: q0
accept: [q2]
transitions:
  q0: {0: q1, 1: q0}
  q1: {0: q1, 1: q2}
  q2: {0: q1, 1: q0}
