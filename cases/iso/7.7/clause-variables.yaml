# Where a variable first occurs, and how long it must live, decides how a compiler stores it.
cases:
  - id: compiled_variable/first-met-in-the-left-branch
    program: |
      probe(X) :- (Y = left ; true), X = box(Y).
    goal: probe(X)
    answers:
      - X: box(left)
      - X: box(_)
    iso: 7.7.10

  - id: asserted_variable/first-met-in-the-left-branch
    goal: |-
      assertz((probe(X) :- (Y = left ; true), X = box(Y))),
      probe(X)
    answers:
      - X: box(left)
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-the-right-branch
    program: |
      probe(X) :- (true ; Y = right), X = box(Y).
    goal: probe(X)
    answers:
      - X: box(_)
      - X: box(right)
    iso: 7.7.10

  - id: asserted_variable/first-met-in-the-right-branch
    goal: |-
      assertz((probe(X) :- (true ; Y = right), X = box(Y))),
      probe(X)
    answers:
      - X: box(_)
      - X: box(right)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-both-branches
    program: |
      probe(X) :- (alike(Y, f(1)) ; alike(Y, g(2))), alike(X, Y).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: f(1)
      - X: g(2)
    iso: 7.7.10

  - id: compiled_variable/each-branch-has-its-own
    program: |
      probe(X) :- (A = 1 ; B = 2 ; C = 3), X = [A, B, C].
    goal: probe(X)
    answers:
      - X: |-
          [1, _, _]
      - X: |-
          [_, 2, _]
      - X: |-
          [_, _, 3]
    iso: 7.7.10

  - id: compiled_variable/one-name-in-separate-branches
    program: |
      probe(X) :- (Y = 1, X = a(Y) ; X = b(Y, Y)).
    goal: probe(X)
    answers:
      - X: a(1)
      - X: b(A, A)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-a-failed-condition
    program: |
      probe(X) :- (coin(Y), Y > 2 -> true ; true), X = box(Y).
      coin(1).
      coin(2).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: asserted_variable/first-met-in-a-failed-condition
    program: |
      coin(1).
      coin(2).
    goal: |-
      assertz((probe(X) :- (coin(Y), Y > 2 -> true ; true), X = box(Y))),
      probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-the-untaken-then
    program: |
      probe(X) :- (coin(3) -> Y = then ; true), scribble(_), X = box(Y).
      coin(1).
      coin(2).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-the-untaken-else
    program: |
      probe(X) :- (coin(1) -> true ; Y = else), scribble(_), X = box(Y).
      coin(1).
      coin(2).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-under-negation
    program: |
      probe(X) :- \+ (Y = 1, fail), X = box(Y).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: asserted_variable/first-met-under-negation
    goal: |-
      assertz((probe(X) :- \+ (Y = 1, fail), X = box(Y))),
      probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-under-two-negations
    program: |
      probe(done) :- \+ \+ Y = 1, \+ \+ Y = 2.
    goal: probe(X)
    answers: [{X: done}]
    iso: 7.7.10

  - id: compiled_variable/first-met-in-a-nested-branch
    program: |
      probe(X) :- ((Y = 1 ; true), keep(a) ; true), X = box(Y).
      keep(_).
    goal: probe(X)
    answers:
      - X: box(1)
      - X: box(_)
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-one-disjunction-and-used-in-the-next
    program: |
      probe(X) :- (Y = 1 ; true), (var(Y) -> X = free ; X = Y).
    goal: probe(X)
    answers: [{X: 1}, {X: free}]
    iso: 7.7.10

  - id: compiled_variable/first-met-after-fail
    program: |
      probe(X) :- (fail, Y = 1 ; true), X = box(Y).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/first-met-in-a-findall-template
    program: |
      probe(X) :- findall(Y, coin(Y), L), X = Y-L.
      coin(1).
      coin(2).
    goal: probe(X)
    answers:
      - X: _-[1, 2]
    iso: 7.7.10

  - id: compiled_variable/first-met-twice-in-one-goal
    program: |
      duo(1, Y, Y).
      probe(X) :- duo(A, A, X).
    goal: probe(X)
    answers: [{X: 1}]
    iso: 7.7.10

  - id: asserted_variable/first-met-twice-in-one-goal
    program: |
      duo(1, Y, Y).
    goal: |-
      assertz((probe(X) :- duo(A, A, X))),
      probe(X)
    answers: [{X: 1}]
    iso: 7.7.10

  - id: compiled_variable/first-met-bare-then-inside-a-structure
    program: |
      duo(1, f(Y), Y).
      probe(X) :- duo(A, f(A), X).
    goal: probe(X)
    answers: [{X: 1}]
    iso: 7.7.10

  - id: compiled_variable/first-met-inside-a-structure-then-bare
    program: |
      duo(f(1), Y, Y).
      probe(X) :- duo(f(A), A, X).
    goal: probe(X)
    answers: [{X: 1}]
    iso: 7.7.10

  - id: compiled_variable/unbound-local-in-the-last-call
    program: |
      last_goal(Y, X) :- scribble(_), X = box(Y).
      probe(X) :- keep(Y), last_goal(Y, X).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: asserted_variable/unbound-local-in-the-last-call
    program: |
      last_goal(Y, X) :- scribble(_), X = box(Y).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: |-
      assertz((probe(X) :- keep(Y), last_goal(Y, X))),
      probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-twice-in-the-last-call
    program: |
      last_goal(A, B, X) :- scribble(_), A = bound, X = B.
      probe(X) :- keep(Y), last_goal(Y, Y, X).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers: [{X: bound}]
    iso: 7.7.10

  - id: compiled_variable/aliased-locals-in-the-last-call
    program: |
      last_goal(A, B, X) :- scribble(_), X = duo(A, B).
      probe(X) :- keep(A), keep(B), alike(A, B), last_goal(B, A, X).
      keep(_).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
    goal: probe(X)
    answers:
      - X: duo(A, A)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-in-the-last-call-of-each-branch
    program: |
      last_goal(Y, X) :- scribble(_), X = box(Y).
      probe(X) :- keep(Y), (last_goal(Y, X) ; keep(Y), last_goal(Y, X)).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-in-the-last-call-after-a-cut
    program: |
      last_goal(Y, X) :- scribble(_), X = box(Y).
      probe(X) :- keep(Y), coin(_), !, last_goal(Y, X).
      coin(1).
      coin(2).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-escapes-in-a-structure
    program: |
      boxed(Y, box(Y)).
      inner(X) :- keep(Y), boxed(Y, X), keep(Y).
      probe(X) :- inner(X), scribble(_).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: asserted_variable/unbound-local-escapes-in-a-structure
    program: |
      boxed(Y, box(Y)).
      inner(X) :- keep(Y), boxed(Y, X), keep(Y).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: |-
      assertz((probe(X) :- inner(X), scribble(_))),
      probe(X)
    answers:
      - X: box(_)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-escapes-in-a-list-tail
    program: |
      inner(X) :- keep(T), X = [a|T], keep(T).
      probe(X) :- inner(X), scribble(_), X = [_, b].
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: |-
          [a, b]
    iso: 7.7.10

  - id: compiled_variable/local-aliased-to-the-callers-variable
    program: |
      inner(X) :- keep(Y), alike(X, Y), keep(Y).
      probe(X) :- inner(X), scribble(_), var(X), X = bound.
      keep(_).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
    goal: probe(X)
    answers: [{X: bound}]
    iso: 7.7.10

  - id: compiled_variable/callers-variables-aliased-through-a-local
    program: |
      inner(A, B) :- keep(Y), A = Y, B = Y, keep(Y).
      probe(A-B) :- inner(A, B), scribble(_).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: A-A
    iso: 7.7.10

  - id: compiled_variable/unbound-local-escapes-through-univ
    program: |
      inner(X) :- keep(Y), X =.. [duo, Y, Y], keep(Y).
      probe(X) :- inner(X), scribble(_).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: duo(A, A)
    iso: 7.7.10

  - id: compiled_variable/unbound-local-escapes-through-arg
    program: |
      inner(X) :- keep(Y), functor(X, duo, 2), arg(1, X, Y), arg(2, X, Y), keep(Y).
      probe(X) :- inner(X), scribble(_).
      keep(_).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: duo(A, A)
    iso: 7.7.10

  - id: compiled_variable/void-variables-in-the-head-differ
    program: |
      probe(f(_, _, a, _, _)).
    goal: probe(X)
    answers:
      - X: f(_, _, a, _, _)
    iso: 7.7.10

  - id: asserted_variable/void-variables-in-the-head-differ
    goal: |-
      assertz(probe(f(_, _, a, _, _))),
      probe(X)
    answers:
      - X: f(_, _, a, _, _)
    iso: 7.7.10

  - id: compiled_variable/void-variables-skip-the-right-arguments
    program: |
      fifth(f(_, _, _, _, X, _), X).
    goal: fifth(f(1, 2, 3, 4, 5, 6), X)
    answers: [{X: 5}]
    iso: 7.7.10

  - id: compiled_variable/void-variables-in-a-goal-differ
    program: |
      trio(1, 2, f(3, 4)).
      probe :- trio(_, _, f(_, _)).
    goal: probe
    succeeds: true
    iso: 7.7.10

  - id: compiled_variable/underscore-name-is-one-variable
    program: |
      duo(_Same, _Same).
    goal: duo(1, 2)
    fails: true
    iso: 7.7.10

  - id: compiled_variable/repeated-in-the-head
    program: |
      probe(X, f(X), [X|X]).
    goal: probe(A, B, [1|C])
    answers:
      - A: 1
        B: f(1)
        C: 1
    iso: 7.7.10

  - id: asserted_variable/repeated-in-the-head
    goal: |-
      assertz(probe(X, f(X), [X|X])),
      probe(A, B, [1|C])
    answers:
      - A: 1
        B: f(1)
        C: 1
    iso: 7.7.10

  - id: compiled_variable/repeated-in-the-head-clashes
    program: |
      trio(X, f(X), X).
    goal: trio(_, f(1), 2)
    fails: true
    iso: 7.7.10

  - id: compiled_variable/head-binds-an-argument-that-it-reads-later
    program: |
      duo(f(X, 1), f(2, Y), X-Y).
    goal: duo(T, T, X)
    answers:
      - T: f(2, 1)
        X: 2-1
    iso: 7.7.10

  - id: compiled_variable/head-reads-and-builds-in-one-structure
    program: |
      deep(f(g(A, h(B)), [A, B|C], k(C))).
    goal: deep(f(P, [1, 2, 3], Q))
    answers:
      - P: g(1, h(2))
        Q: k([3])
    iso: 7.7.10

  - id: compiled_variable/head-reads-on-after-building
    program: |
      deep(f(g(h(1)), a)).
    goal: deep(f(_, b))
    fails: true
    iso: 7.7.10

  - id: compiled_variable/half-matched-head-is-undone
    program: |
      trio(a, b, 1).
      trio(_, _, 2).
    goal: trio(A, B, 2)
    answers: [{A: _, B: _}]
    iso: 7.7.10

  - id: compiled_variable/each-call-has-new-variables
    program: |
      fresh_box(box(_)).
      probe(A-B) :- fresh_box(A), fresh_box(B), A = box(1).
    goal: probe(X)
    answers:
      - X: box(1)-box(_)
    iso: 7.7.10

  - id: compiled_variable/each-solution-has-new-variables
    program: |
      probe(X) :- coin(N), T = box(Y), Y = N, X = T.
      coin(1).
      coin(2).
    goal: probe(X)
    answers:
      - X: box(1)
      - X: box(2)
    iso: 7.7.10

  - id: compiled_variable/arguments-swapped
    program: |
      duo(A, B, A-B).
      probe(A, B, X) :- duo(B, A, X).
    goal: probe(1, 2, X)
    answers:
      - X: 2-1
    iso: 7.7.10

  - id: asserted_variable/arguments-swapped
    program: |
      duo(A, B, A-B).
    goal: |-
      assertz((probe(A, B, X) :- duo(B, A, X))),
      probe(1, 2, X)
    answers:
      - X: 2-1
    iso: 7.7.10

  - id: compiled_variable/arguments-rotated-left
    program: |
      row(A, B, C, D, [A, B, C, D]).
      turn(X, A, B, C, D) :- row(A, B, C, D, X).
    goal: turn(X, 1, 2, 3, 4)
    answers:
      - X: |-
          [1, 2, 3, 4]
    iso: 7.7.10

  - id: compiled_variable/arguments-rotated-right
    program: |
      row([A, B, C, D], A, B, C, D).
      turn(A, B, C, D, X) :- row(X, A, B, C, D).
    goal: turn(1, 2, 3, 4, X)
    answers:
      - X: |-
          [1, 2, 3, 4]
    iso: 7.7.10

  - id: compiled_variable/arguments-in-two-cycles
    program: |
      row(A, B, C, D, E, [A, B, C, D, E]).
      turn(A, B, C, D, E, X) :- row(B, A, E, C, D, X).
    goal: turn(1, 2, 3, 4, 5, X)
    answers:
      - X: |-
          [2, 1, 5, 3, 4]
    iso: 7.7.10

  - id: compiled_variable/arguments-swapped-inside-structures
    program: |
      duo(A, B, A-B).
      turn(A, B, X) :- duo(f(B), g(A, B), X).
    goal: turn(1, 2, X)
    answers:
      - X: f(2)-g(1, 2)
    iso: 7.7.10

  - id: compiled_variable/arguments-taken-from-structures-and-swapped
    program: |
      trio(A, B, C, [A, B, C]).
      turn(f(A, B), [C|_], X) :- trio(C, B, A, X).
    goal: turn(f(1, 2), [3], X)
    answers:
      - X: |-
          [3, 2, 1]
    iso: 7.7.10

  - id: compiled_variable/argument-is-needed-after-its-place-is-reused
    program: |
      trio(A, B, C, [A, B, C]).
      turn(A, B, X) :- trio(first, A, f(A, B), X).
    goal: turn(1, 2, X)
    answers:
      - X: |-
          [first, 1, f(1, 2)]
    iso: 7.7.10

  - id: compiled_variable/arguments-swapped-after-tests
    program: |
      duo(A, B, A-B).
      turn(A, B, X) :- integer(A), A < B, C is A + B, !, duo(C, A, X).
    goal: turn(1, 2, X)
    answers:
      - X: 3-1
    iso: 7.7.10

  - id: compiled_variable/arguments-rotated-by-recursion
    program: |
      probe(0, A, B, C, [A, B, C]) :- !.
      probe(N, A, B, C, X) :- M is N - 1, probe(M, B, C, A, X).
    goal: probe(4, a, b, c, X)
    answers:
      - X: |-
          [b, c, a]
    iso: 7.7.10

  - id: asserted_variable/arguments-rotated-by-recursion
    goal: |-
      assertz((probe(0, A, B, C, [A, B, C]) :- !)),
      assertz((probe(N, A, B, C, X) :- M is N - 1, probe(M, B, C, A, X))),
      probe(4, a, b, c, X)
    answers:
      - X: |-
          [b, c, a]
    iso: 7.7.10

  - id: compiled_variable/unbound-arguments-swapped-by-recursion
    program: |
      turn(0, a, b) :- !.
      turn(N, A, B) :- M is N - 1, turn(M, B, A).
    goal: turn(3, A, B)
    answers: [{A: b, B: a}]
    iso: 7.7.10

  - id: compiled_variable/accumulator-keeps-older-structures
    program: |
      grow(0, T, T) :- !.
      grow(N, T, X) :- M is N - 1, grow(M, f(N, V, V, T), X).
    goal: grow(2, end, X)
    answers:
      - X: f(1, A, A, f(2, B, B, end))
    iso: 7.7.10

  - id: compiled_variable/last-call-keeps-the-bodys-choices
    program: |
      probe(0, L, L).
      probe(N, L, X) :- N > 0, coin(C), M is N - 1, probe(M, [C|L], X).
      coin(1).
      coin(2).
    goal: probe(2, [], X)
    answers:
      - X: |-
          [1, 1]
      - X: |-
          [2, 1]
      - X: |-
          [1, 2]
      - X: |-
          [2, 2]
    iso: 7.7.10

  - id: asserted_variable/last-call-keeps-the-bodys-choices
    program: |
      coin(1).
      coin(2).
    goal: |-
      assertz(probe(0, L, L)),
      assertz((probe(N, L, X) :- N > 0, coin(C), M is N - 1, probe(M, [C|L], X))),
      probe(2, [], X)
    answers:
      - X: |-
          [1, 1]
      - X: |-
          [2, 1]
      - X: |-
          [1, 2]
      - X: |-
          [2, 2]
    iso: 7.7.10

  - id: compiled_variable/last-call-keeps-the-later-clauses
    program: |
      walk([_|Xs], X) :- walk(Xs, X).
      walk([X|_], X).
    goal: walk([a, b, c], X)
    answers: [{X: c}, {X: b}, {X: a}]
    iso: 7.7.10

  - id: compiled_variable/last-call-keeps-the-right-branch
    program: |
      sink(N, X) :- (N > 0, M is N - 1, sink(M, X) ; X = N).
    goal: sink(2, X)
    answers: [{X: 0}, {X: 1}, {X: 2}]
    iso: 7.7.10

  - id: compiled_variable/recursive-call-in-then-is-not-the-last
    program: |
      sink(N) :- (N > 0 -> M is N - 1, sink(M) ; true), write(N).
    goal: sink(3)
    succeeds: true
    output: 0123
    iso: 7.7.10

  - id: compiled_variable/recursive-call-in-a-branch-is-not-the-last
    program: |
      sink(N) :- (N =:= 0 ; N > 0, M is N - 1, sink(M)), write(N).
    goal: sink(2), fail
    fails: true
    output: 012
    iso: 7.7.10

  - id: compiled_variable/last-call-gets-an-expression-with-locals
    program: |
      grow(0, E, X) :- !, X is E.
      grow(N, E, X) :- M is N - 1, grow(M, E + N * M, X).
    goal: grow(4, 0, X)
    answers: [{X: 20}]
    iso: 7.7.10

  - id: compiled_variable/last-call-gets-new-atoms-and-floats
    program: |
      grow(0, A, F, A-F) :- !.
      grow(N, A, F, X) :- atom_concat(A, ab, B), G is F * 2.0, M is N - 1, grow(M, B, G, X).
    goal: grow(3, '', 0.5, X)
    answers:
      - X: ababab-4.0
    iso: 7.7.10

  - id: compiled_variable/mutual-last-calls-of-other-arities
    program: |
      ping(0, A, A).
      ping(N, A, X) :- N > 0, pong(X, [N|A], N, extra).
      pong(X, A, N, _) :- M is N - 1, ping(M, A, X).
    goal: ping(3, [], X)
    answers:
      - X: |-
          [1, 2, 3]
    iso: 7.7.10

  - id: compiled_variable/fact-after-a-choice-keeps-the-choice
    program: |
      fixed(ok).
      probe(A-B) :- pick(A), fixed(B).
      pick(1).
      pick(2).
      pick(3).
    goal: probe(X)
    answers:
      - X: 1-ok
      - X: 2-ok
      - X: 3-ok
    iso: 7.7.10

  - id: compiled_variable/locals-survive-a-retried-callee
    program: |
      inner(X) :- alike(A, a), coin(N), alike(B, b), X = [A, N, B].
      probe(X) :- inner(X), scribble(_).
      coin(1).
      coin(2).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
    goal: probe(X)
    answers:
      - X: |-
          [a, 1, b]
      - X: |-
          [a, 2, b]
    iso: 7.7.10

  - id: compiled_variable/twenty-arguments-reversed
    program: |
      probe(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, X) :-
          row(X, T, S, R, Q, P, O, N, M, L, K, J, I, H, G, F, E, D, C, B, A).
      row([A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T], A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T).
    goal: probe(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, X)
    requires: {max_arity: at_least(21)}
    answers:
      - X: |-
          [20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]
    iso: 7.7.10

  - id: asserted_variable/twenty-arguments-reversed
    program: |
      row([A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T], A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T).
    goal: |-
      assertz((probe(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, X) :-
          row(X, T, S, R, Q, P, O, N, M, L, K, J, I, H, G, F, E, D, C, B, A))),
      probe(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, X)
    requires: {max_arity: at_least(21)}
    answers:
      - X: |-
          [20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]
    iso: 7.7.10

  - id: compiled_variable/twelve-arguments-restored-for-the-next-clause
    program: |
      row(_, _, _, _, _, _, _, _, _, _, _, _) :- row(z, z, z, z, z, z, z, z, z, z, z, z, z).
      row(A, B, C, D, E, F, G, H, I, J, K, [A, B, C, D, E, F, G, H, I, J, K]).
      row(a, _, _, _, _, _, _, _, _, _, _, _, _).
    goal: row(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, X)
    answers:
      - X: |-
          [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
    iso: 7.7.10

  - id: compiled_variable/many-locals-live-across-a-disjunction
    program: |
      probe(X) :-
          alike([A, B, C, D, E, F, G, H, I, J, K, L], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]),
          (scribble(_), fail ; X = [L, K, J, I, H, G, F, E, D, C, B, A]).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
    goal: probe(X)
    answers:
      - X: |-
          [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]
    iso: 7.7.10

  - id: compiled_variable/new-one-tested-and-handed-to-the-last-call
    program: |
      drain([], Same, Same).
      drain([_|Rest], _, _) :- var(New), drain(Rest, 7, New).
      rounds(Rounds) :- findall(done, drain([p, q, r], _, _), Rounds).
    goal: rounds(Rounds)
    answers: [{ Rounds: "[done]" }]
    timeout: 1
    iso: 7.7
    note: A system that loops here also fills its memory, so the limit is short enough to come first.

  - id: compiled_variable/anonymous-one-tested-in-a-recursion
    program: |
      drain([]).
      drain([_|Rest]) :- var(_), drain(Rest).
    goal: drain([p])
    answers: [{}]
    iso: 7.7

  - id: compiled_variable/bound-in-the-head-before-a-test-that-they-differ
    program: |
      falling([Last], Last).
      falling([Top, Next|Rest], Top-Below) :- Top \= Next, falling([Next|Rest], Below).
    goal: falling([sky, roof, floor], Chain)
    answers: [{ Chain: sky-(roof-floor) }]
    iso: 8.2.3

  - id: compiled_variable/met-twice-in-the-term-whose-variables-are-listed
    program: |
      count_of(Count) :- term_variables(pair(Twin, Twin), Listed), (Listed = [_] -> Count = one ; Count = other).
    goal: count_of(Count)
    answers: [{ Count: one }]
    iso: 8.5.5
    since: cor2
