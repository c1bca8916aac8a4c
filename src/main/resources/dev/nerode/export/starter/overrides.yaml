# yaml-language-server: $schema=.schemas/overrides.schema.json
# Scores set by hand, for: nerode grade submissions-sample --overrides overrides.yaml
version: 1
overrides:
  - {exercise: starts-with-ab, student: sample-ben, score: 5, comment: Excused.}
