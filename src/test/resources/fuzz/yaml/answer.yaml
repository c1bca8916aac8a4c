start: s
accept: [u]
transitions:
  s: {x: t}
  t: {eps: [t, u]}
  u: {y: u}
