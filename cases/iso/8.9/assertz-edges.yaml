cases:
  - id: assertz/variable-before-a-cut-becomes-call
    goal: assertz((relay(G) :- G, !)), clause(relay(marker), B)
    answers: [{B: "(call(marker), !)"}]
    iso: 8.9.2.1

  - id: assertz/body-variable-that-is-not-in-the-head
    goal: assertz((relay :- _))
    succeeds: true
    iso: 8.9.2.1

  - id: assertz/neck-of-three-arguments-makes-no-rule
    goal: |-
      assertz(:-(lantern, true, wick)), \+ current_predicate(lantern/_)
    one_of:
      - succeeds: true
      - catch: error(permission_error(modify, static_procedure, _), _)
    iso: 8.9.2
