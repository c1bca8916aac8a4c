# Moore and Mealy machines.
version: 1
exercises:
  - id: mealy-edge-detector
    title: Mark each change of bit
    answer: mealy
    alphabet: [0, 1]
    prompt: >
      Give a Mealy machine that writes `1` for each bit that differs from the one before it, and `0`
      for every other bit, the first included. For `00110` it writes `00101`.
    computes:
      automaton:
        start: first
        transitions:
          first: {0: low/0, 1: high/0}
          low: {0: low/0, 1: high/1}
          high: {0: low/1, 1: high/0}

  - id: mealy-detect-101
    title: Signal each 101
    answer: mealy
    alphabet: [0, 1]
    minimal: true
    prompt: >
      Give a minimal Mealy machine that writes `1` whenever the last three bits read are `101`, and `0`
      otherwise. Occurrences may overlap: for `10101` it writes `00101`.
    computes:
      automaton:
        start: q0
        transitions:
          q0: {0: q0/0, 1: q1/0}
          q1: {0: q2/0, 1: q1/0}
          q2: {0: q0/0, 1: q1/1}

  - id: mealy-serial-adder
    title: Add two binary numbers
    answer: mealy
    alphabet: [00, 01, 10, 11]
    prompt: >
      Each symbol is a column with one bit of each of two numbers, the least significant column first.
      Give a Mealy machine that writes one bit of their sum for each column. For `11 01 00`, which is
      1 + 3, it writes `0 0 1`.
    computes:
      automaton:
        start: clear
        transitions:
          clear: {00: clear/0, 01: clear/1, 10: clear/1, 11: carry/0}
          carry: {00: clear/1, 01: carry/0, 10: carry/0, 11: carry/1}

  - id: moore-remainder-3
    title: The remainder by 3, bit by bit
    answer: moore
    alphabet: [0, 1]
    prompt: >
      Give a Moore machine that reads a binary number, the most significant bit first. Its output is
      always the remainder by 3 of the number read so far, which is 0 at the start.
    computes:
      automaton:
        start: r0
        outputs: {r0: 0, r1: 1, r2: 2}
        transitions:
          r0: {0: r0, 1: r1}
          r1: {0: r2, 1: r0}
          r2: {0: r1, 1: r2}

  - id: moore-ticket-gate
    title: A gate that takes two coins
    answer: moore
    alphabet: [coin, push]
    prompt: >
      A gate shows `shut` until two coins have been paid, and then `open`. A push through the open gate
      shuts it again. It keeps any further coin without counting it, and a push against the shut gate
      changes nothing. Give a Moore machine for what it shows.
    computes:
      automaton:
        start: none
        outputs: {none: shut, one: shut, two: open}
        transitions:
          none: {coin: one, push: none}
          one: {coin: two, push: one}
          two: {coin: two, push: none}

  - id: minimise-mealy
    title: Minimise a Mealy machine
    task: minimise
    answer: mealy
    alphabet: [a, b]
    given:
      automaton:
        start: A
        transitions:
          A: {a: B/0, b: C/0}
          B: {a: D/0, b: E/0}
          C: {a: F/0, b: A/0}
          D: {a: D/1, b: A/0}
          E: {a: B/0, b: C/0}
          F: {a: D/0, b: C/0}
          G: {a: D/1, b: E/1}

  - id: mealy-to-moore
    title: From Mealy to Moore
    task: to-moore
    alphabet: [a, b]
    given:
      automaton:
        start: p
        transitions:
          p: {a: q/0, b: p/0}
          q: {a: r/1, b: q/1}
          r: {a: p/0, b: r/0}

  - id: moore-to-mealy
    title: From Moore to Mealy
    task: to-mealy
    alphabet: [a, b]
    points: 5
    given:
      automaton:
        start: A
        outputs: {A: x, B: y, C: z, D: y}
        transitions:
          A: {a: B, b: A}
          B: {a: C, b: D}
          C: {a: A, b: D}
          D: {a: D, b: B}
