cases:
  - id: pushback/looks-ahead
    program: |
      peek(X), [X] --> [X].
    goal: phrase(peek(X), [a, b], R)
    answers:
      - X: a
        R: |-
          [a, b]
    part: dcg

  - id: pushback/replaces-a-terminal
    program: |
      swap, [b, c] --> [a].
    goal: phrase(swap, [a, z], R)
    answers:
      - R: |-
          [b, c, z]
    part: dcg

  - id: pushback/adds-to-the-empty-list
    program: |
      add, [x] --> [].
    goal: phrase(add, [], R)
    answers:
      - R: |-
          [x]
    part: dcg

  - id: pushback/empty-sequence
    program: |
      drop, [] --> [a].
    goal: phrase(drop, [a, b], R)
    answers:
      - R: |-
          [b]
    part: dcg

  - id: pushback/is-read-by-what-follows
    program: |
      swap, [b] --> [a].
    goal: phrase((swap, [X]), [a])
    answers: [{X: b}]
    part: dcg

  - id: pushback/must-be-consumed-for-phrase-2
    program: |
      swap, [b] --> [a].
    goal: phrase(swap, [a])
    fails: true
    part: dcg

  - id: pushback/threads-a-state
    program: |
      bump, [M] --> [N], {M is N + 1}.
    goal: phrase((bump, bump), [5], [N])
    answers: [{N: 7}]
    part: dcg

  - id: pushback/follows-each-alternative
    program: |
      mark, [m] --> [a] ; [a, b].
    goal: phrase(mark, [a, b], R)
    answers:
      - R: |-
          [m, b]
      - R: |-
          [m]
    part: dcg

  - id: pushback/comes-after-the-cut
    program: |
      mark, [m] --> [a], !.
      mark, [n] --> [a].
    goal: mark([a], [n])
    fails: true
    part: dcg

  - id: pushback/comes-after-the-body
    program: |
      mark(X), [X] --> {var(X)}.
    goal: mark(X, [], [m])
    answers: [{X: m}]
    part: dcg

  - id: pushback/double-quoted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      swap, "ok" --> "a".
    goal: phrase(swap, [a], R)
    answers:
      - R: |-
          [o, k]
    part: dcg

  - id: pushback/non-terminal
    program: |
      swap, other --> [a].
    goal: true
    one_of:
      - load_error: true
      - succeeds: true
    part: dcg
    note: It is disputed whether such a pushback is an error or implementation defined.

  - id: pushback/number
    program: |
      swap, 7 --> [a].
    goal: true
    one_of:
      - load_error: true
      - succeeds: true
    part: dcg
    note: It is disputed whether such a pushback is an error or implementation defined.

  - id: pushback/improper-list
    program: |
      swap, [a|b] --> [a].
    goal: true
    one_of:
      - load_error: true
      - succeeds: true
    part: dcg
    note: It is disputed whether such a pushback is an error or implementation defined.

  - id: pushback/unbound-non-terminal
    program: |
      _, [a] --> [a].
    goal: true
    load_error: true
    part: dcg
