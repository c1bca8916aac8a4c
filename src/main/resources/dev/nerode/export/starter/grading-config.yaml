# yaml-language-server: $schema=.schemas/config.schema.json
version: 1
title: Homework 1

# A folder or a file. Leave this out to use the built-in bank.
bank: exercises

# The assignment. 'files' lists other names under which students hand an answer in.
exercises:
  - {id: ends-with-01, points: 10, files: ["q1*"]}
  - {id: even-a, points: 10, files: ["q2*"]}
  - {id: starts-with-ab, points: 5, files: ["q3*"]}

# How much students are told: verdict, counterexamples, where or repair.
feedback:
  check: where
  grade: repair
