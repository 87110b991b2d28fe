cases:
  - id: phrase/unbound-body
    goal: phrase(_, [a])
    catch: error(instantiation_error, _)
    part: dcg

  - id: phrase/unbound-body-with-a-rest
    goal: phrase(_, [a], _)
    catch: error(instantiation_error, _)
    part: dcg

  - id: phrase/integer-as-body
    goal: phrase(7, [a])
    catch: error(type_error(callable, 7), _)
    part: dcg

  - id: phrase/float-as-body-with-a-rest
    goal: phrase(2.5, [a], _)
    catch: error(type_error(callable, 2.5), _)
    part: dcg

  - id: phrase/number-in-a-sequence
    goal: phrase(([a], 7), [a])
    one_of:
      - catch: error(type_error(callable, 7), _)
      - catch: error(type_error(callable, ([a], 7)), _)
    part: dcg

  - id: phrase/number-is-found-before-anything-runs
    goal: phrase(({write(ran)}, 7), [])
    catch: error(type_error(callable, _), _)
    output: ""
    part: dcg

  - id: phrase/number-in-an-alternative-not-taken
    goal: phrase(([] ; 7), [])
    catch: error(type_error(callable, _), _)
    part: dcg

  - id: phrase/number-after-a-mismatch
    goal: phrase(([b], 7), [a])
    catch: error(type_error(callable, _), _)
    part: dcg

  - id: phrase/unbound-part-that-is-reached
    goal: phrase(([a], _), [a])
    catch: error(instantiation_error, _)
    part: dcg

  - id: phrase/unbound-part-that-is-not-reached
    goal: phrase(([b], _), [a])
    fails: true
    part: dcg

  - id: phrase/unbound-alternative-raises-on-backtracking
    goal: phrase(([X] ; _), [a])
    answers: [{X: a}]
    catch: error(instantiation_error, _)
    part: dcg

  - id: phrase/part-bound-on-the-way
    goal: phrase(({B = [x]}, B), L)
    answers:
      - L: |-
          [x]
    part: dcg

  - id: phrase/unknown-non-terminal
    goal: phrase(nowhere(x), [])
    one_of:
      - catch: error(existence_error(procedure, nowhere/3), _)
      - catch: error(existence_error(_, nowhere//1), _)
    part: dcg

  - id: phrase/predicate-without-the-two-arguments
    program: |
      plain.
    goal: phrase(plain, [])
    one_of:
      - catch: error(existence_error(procedure, plain/2), _)
      - catch: error(existence_error(_, plain//0), _)
    part: dcg

  - id: phrase/unknown-non-terminal-fails-by-the-flag
    goal: set_prolog_flag(unknown, fail), phrase(nowhere, [])
    fails: true
    part: dcg

  - id: phrase/atom-as-input
    goal: phrase([a], word)
    one_of:
      - catch: error(type_error(list, word), _)
      - catch: error(type_error(terminal_sequence, word), _)
      - fails: true
    part: dcg
    note: The drafts differ on whether the list is checked, and on the name of its type.

  - id: phrase/improper-input
    goal: phrase([a], [a|b])
    one_of:
      - catch: error(type_error(list, [a|b]), _)
      - catch: error(type_error(terminal_sequence, [a|b]), _)
      - fails: true
    part: dcg
    note: The drafts differ on whether the list is checked, and on the name of its type.

  - id: phrase/number-as-input-with-a-rest
    goal: phrase([a], 7, _)
    one_of:
      - catch: error(type_error(list, 7), _)
      - catch: error(type_error(terminal_sequence, 7), _)
      - fails: true
    part: dcg
    note: Whether phrase/3 checks its lists is implementation defined.

  - id: phrase/atom-as-rest
    goal: phrase([a], [a], word)
    one_of:
      - catch: error(type_error(list, word), _)
      - catch: error(type_error(terminal_sequence, word), _)
      - fails: true
    part: dcg
    note: Whether phrase/3 checks its lists is implementation defined.

  - id: phrase/demands-the-whole-list
    goal: phrase([a], [a, b])
    fails: true
    part: dcg

  - id: phrase/gives-the-rest
    goal: phrase([a], [a, b], R)
    answers:
      - R: |-
          [b]
    part: dcg

  - id: phrase/wrong-rest-fails
    goal: phrase([a], [a, b], [c])
    fails: true
    part: dcg

  - id: phrase/generates
    goal: phrase(([a], [b]), L)
    answers:
      - L: |-
          [a, b]
    part: dcg

  - id: phrase/generates-a-difference-list
    goal: phrase([a], L, R)
    answers:
      - L: |-
          [a|T]
        R: T
    part: dcg

  - id: phrase/generates-before-a-given-rest
    goal: phrase([a], L, [z])
    answers:
      - L: |-
          [a, z]
    part: dcg

  - id: phrase/completes-a-partial-list
    goal: phrase([a, b], [a|T])
    answers:
      - T: |-
          [b]
    part: dcg

  - id: phrase/gives-every-rest
    goal: phrase(([] ; [_] ; [_, _]), [a, b], R)
    answers:
      - R: |-
          [a, b]
      - R: |-
          [b]
      - R: |-
          []
    part: dcg

  - id: phrase/is-opaque-to-cut
    goal: (X = 1 ; X = 2), phrase(!, [])
    answers: [{X: 1}, {X: 2}]
    part: dcg

  - id: phrase/is-opaque-to-a-cut-in-braces
    goal: (X = 1 ; X = 2), phrase({!}, [], _)
    answers: [{X: 1}, {X: 2}]
    part: dcg

  - id: phrase/is-opaque-to-cut-in-a-clause
    program: |
      pick(1) :- phrase(([a], !), [a]).
      pick(2).
    goal: pick(X)
    answers: [{X: 1}, {X: 2}]
    part: dcg

  - id: phrase/cut-prunes-within-the-body
    goal: phrase((([X] ; [_, X]), !), [a, b], _)
    answers: [{X: a}]
    part: dcg

  - id: phrase/steadfast-in-the-rest
    goal: phrase((([a], !) ; []), [a], [a])
    fails: true
    part: dcg

  - id: phrase/ball-passes
    goal: phrase(([a], {throw(up)}), [a])
    catch: up
    part: dcg

  - id: phrase/bad-body-in-a-clause-waits-for-the-call
    program: |
      bad :- phrase(([a], 7), [a]).
    goal: catch(bad, error(type_error(T, _), _), true)
    answers: [{T: callable}]
    part: dcg

  - id: phrase/called-as-a-closure
    goal: call(phrase([X]), [a, b], R)
    answers:
      - X: a
        R: |-
          [b]
    part: dcg

  - id: phrase/plain-predicate-as-a-non-terminal
    program: |
      skip(X, [X|R], R).
    goal: phrase(skip(X), [a, b], R)
    answers:
      - X: a
        R: |-
          [b]
    part: dcg

  - id: phrase/negated-number-after-a-mismatch
    goal: phrase(([b], \+ 7), [a])
    one_of:
      - fails: true
      - catch: error(representation_error(dcg_body), _)
    part: dcg
    note: A negation is looked into only when it is reached, and a processor need not have negation in a body at all.
