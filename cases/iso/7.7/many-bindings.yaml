cases:
  - id: many-bindings/are-all-undone
    program: |
      fresh(0, []) :- !.
      fresh(N, [_|T]) :- M is N - 1, fresh(M, T).
      bind([]).
      bind([X|T]) :- ( X = bound ; true ), !, bind(T).
      free([]).
      free([X|T]) :- var(X), free(T).
      undone(N) :- fresh(N, L), ( Early = kept ; true ), ( bind(L), fail ; free(L) ), !, Early == kept.
    goal: undone(70000)
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    timeout: 60
    iso: 7.7.8

  - id: many-bindings/are-undone-only-back-to-the-choice
    program: |
      fresh(0, []) :- !.
      fresh(N, [_|T]) :- M is N - 1, fresh(M, T).
      bind([]).
      bind([X|T]) :- ( X = bound ; true ), !, bind(T).
      cycle(0) :- !.
      cycle(N) :- fresh(1, L), bind(L), M is N - 1, cycle(M).
      halves(N) :- fresh(2, [A, B]), cycle(100), ( A = kept ; true ), ( B = lost, cycle(N), fail ; true ), !, A == kept, var(B).
    goal: halves(70000)
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.8
