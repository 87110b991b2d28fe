# Branches, expanded built-ins and calls in one body, where each changes what a compiler may assume of the others.
cases:
  - id: compiled_mixed/evaluated-in-one-branch-and-bound-in-the-other
    program: |
      probe(X) :- (N is 1 + 2 ; N = 4 * 2), X is N + 1.
    goal: probe(X)
    answers: [{X: 4}, {X: 9}]
    iso: 7.7.10

  - id: asserted_mixed/evaluated-in-one-branch-and-bound-in-the-other
    goal: |-
      assertz((probe(X) :- (N is 1 + 2 ; N = 4 * 2), X is N + 1)),
      probe(X)
    answers: [{X: 4}, {X: 9}]
    iso: 7.7.10

  - id: compiled_mixed/evaluated-into-a-variable-that-one-branch-bound
    program: |
      probe(N) :- (M = 2 ; M = 3 ; true), M is 1 + 2, N = M.
    goal: probe(X)
    answers: [{X: 3}, {X: 3}]
    iso: 7.7.10

  - id: compiled_mixed/type-test-of-a-variable-that-one-branch-bound
    program: |
      probe(X) :- (A = 1 ; A = a ; A = f(_) ; true), (integer(A) -> X = integer ; atom(A) -> X = atom ; compound(A) -> X = compound ; X = free).
    goal: probe(X)
    answers: [{X: integer}, {X: atom}, {X: compound}, {X: free}]
    iso: 7.7.10

  - id: asserted_mixed/type-test-of-a-variable-that-one-branch-bound
    goal: |-
      assertz((probe(X) :- (A = 1 ; A = a ; A = f(_) ; true), (integer(A) -> X = integer ; atom(A) -> X = atom ; compound(A) -> X = compound ; X = free))),
      probe(X)
    answers: [{X: integer}, {X: atom}, {X: compound}, {X: free}]
    iso: 7.7.10

  - id: compiled_mixed/variable-first-met-in-a-failed-type-test
    program: |
      probe(X) :- (nonvar(A) -> true ; true), X = box(A, A).
    goal: probe(X)
    answers:
      - X: box(B, B)
    iso: 7.7.10

  - id: compiled_mixed/variable-first-met-in-a-failed-identity-test
    program: |
      probe(X) :- (A == B -> X = same ; X = duo(A, B, A)).
    goal: probe(X)
    answers:
      - X: duo(P, _, P)
    iso: 7.7.10

  - id: compiled_mixed/structure-built-in-each-branch-shares-a-later-variable
    program: |
      probe(X) :- (T = f(V) ; T = g(V, V)), alike(V, 1), X = T.
      alike(X, X).
    goal: probe(X)
    answers:
      - X: f(1)
      - X: g(1, 1)
    iso: 7.7.10

  - id: compiled_mixed/structure-built-before-the-branches-is-bound-in-each
    program: |
      probe(T) :- T = f(A, B), (A = 1 ; B = 2 ; A = B).
    goal: probe(X)
    answers:
      - X: f(1, _)
      - X: f(_, 2)
      - X: f(C, C)
    iso: 7.7.10

  - id: compiled_mixed/call-in-one-branch-only
    program: |
      probe(A, B, X) :- (A < B -> true ; scribble(_)), X = A-B.
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: probe(1, 2, X), probe(4, 3, Y)
    answers:
      - X: 1-2
        Y: 4-3
    iso: 7.7.10

  - id: asserted_mixed/call-in-one-branch-only
    program: |
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: |-
      assertz((probe(A, B, X) :- (A < B -> true ; scribble(_)), X = A-B)),
      probe(1, 2, X), probe(4, 3, Y)
    answers:
      - X: 1-2
        Y: 4-3
    iso: 7.7.10

  - id: compiled_mixed/call-in-the-left-branch-only
    program: |
      route(A, B, X) :- (scribble(_) ; true), X = B-A.
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: route(1, 2, X)
    answers:
      - X: 2-1
      - X: 2-1
    iso: 7.7.10

  - id: compiled_mixed/temporary-result-is-needed-by-the-right-branch
    program: |
      route(A, X) :- B is A * 2, (scribble(X) ; X = B).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: route(4, X)
    answers:
      - X: f(a, b, c)
      - X: 8
    iso: 7.7.10

  - id: compiled_mixed/head-subterm-is-needed-by-the-right-branch
    program: |
      route(f(A, g(B)), X) :- (alike(X, A) ; alike(X, B)).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
    goal: route(f(1, g(2)), X), scribble(_)
    answers: [{X: 1}, {X: 2}]
    iso: 7.7.10

  - id: compiled_mixed/argument-is-needed-only-by-the-third-branch
    program: |
      route(A, B, C, X) :- (alike(X, A) ; alike(X, B) ; alike(X, C)).
      alike(X, X).
    goal: route(1, 2, 3, X)
    answers: [{X: 1}, {X: 2}, {X: 3}]
    iso: 7.7.10

  - id: compiled_mixed/branches-pass-arguments-in-other-orders
    program: |
      duo(A, B, A-B).
      route(A, B, X) :- (A > B -> duo(B, A, X) ; duo(A, B, X)).
    goal: route(2, 1, X), route(3, 4, Y)
    answers:
      - X: 1-2
        Y: 3-4
    iso: 7.7.10

  - id: compiled_mixed/last-call-in-one-branch-and-a-test-in-the-other
    program: |
      route(N, X) :- keep(N), (N > 0 -> alike(X, up) ; N < 0).
      probe(A-B) :- route(1, A), route(-1, B), \+ route(0, _).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: up-_
    iso: 7.7.10

  - id: compiled_mixed/inner-branch-ends-the-clause-and-the-outer-does-not
    program: |
      probe(X) :- (coin(N), (N == 1 -> alike(X, a) ; (X = b ; alike(X, c))) ; alike(Y, d), X = Y).
      coin(1).
      coin(2).
      alike(X, X).
    goal: probe(X)
    answers: [{X: a}, {X: b}, {X: c}, {X: d}]
    iso: 7.7.10

  - id: compiled_mixed/local-of-an-inner-branch-is-used-by-its-parent
    program: |
      probe(X) :- ((alike(Y, 1) ; keep(Y)), X = left(Y) ; (true ; alike(Y, 2)), X = right(Y)).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: left(1)
      - X: left(_)
      - X: right(_)
      - X: right(2)
    iso: 7.7.10

  - id: compiled_mixed/local-of-a-retried-branch-is-not-overwritten
    program: |
      probe(X) :- (alike(A, a), coin(N), alike(Y, A-N) ; Y = none), alike(B, b), keep(B), X = Y-B.
      coin(1).
      coin(2).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: a-1-b
      - X: a-2-b
      - X: none-b
    iso: 7.7.10

  - id: compiled_mixed/dead-local-is-needed-on-backtracking
    program: |
      late(A, X) :- coin(N), alike(Y, A-N), alike(Z, z), alike(X, Y-Z).
      coin(1).
      coin(2).
      alike(X, X).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
    goal: late(a, X), scribble(_)
    answers:
      - X: a-1-z
      - X: a-2-z
    iso: 7.7.10

  - id: compiled_mixed/three-conditions-in-a-row-share-variables
    program: |
      probe(X) :- pick(N), (N > 1 -> A = big ; true), (var(A) -> B = N ; true), (N < 3 -> C = A ; C = B), X = [A, B, C].
      pick(1).
      pick(2).
      pick(3).
    goal: probe(X)
    answers:
      - X: |-
          [P, 1, P]
      - X: |-
          [big, _, big]
      - X: |-
          [big, Q, Q]
    iso: 7.7.10

  - id: compiled_mixed/negation-between-two-uses
    program: |
      probe(X) :- A = f(B), \+ (B = 1, scribble(A)), \+ \+ B = 2, X = A.
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: f(_)
    iso: 7.7.10

  - id: compiled_mixed/negated-test-keeps-the-arguments
    program: |
      route(A, B, X) :- \+ A = B, \+ B < A, alike(X, B-A).
      alike(X, X).
    goal: route(1, 2, X)
    answers:
      - X: 2-1
    iso: 7.7.10

  - id: compiled_mixed/comparison-after-a-call-in-a-condition
    program: |
      probe(X) :- alike(L, 2), (pick(N), N * 2 > L + 2 -> X is N + L ; X = none).
      pick(1).
      pick(2).
      pick(3).
      alike(X, X).
    goal: probe(X)
    answers: [{X: 5}]
    iso: 7.7.10

  - id: compiled_mixed/result-is-both-operand-and-argument
    program: |
      duo(A, B, A-B).
      route(N, X) :- M is N + 1, K is M * N, duo(K, M, X).
    goal: route(3, X)
    answers:
      - X: 12-4
    iso: 7.7.10

  - id: compiled_mixed/result-goes-into-a-head-structure
    program: |
      route(f(N, M), [K|N]) :- M is N + 1, K is M + 1.
    goal: route(f(1, X), Y)
    answers:
      - X: 2
        Y: |-
          [3|1]
    iso: 7.7.10

  - id: compiled_mixed/expression-is-both-data-and-evaluated
    program: |
      route(N, X) :- E = N + 1, V is E, X = [E, V, N + 1].
    goal: route(1, X)
    answers:
      - X: |-
          [1 + 1, 2, 1 + 1]
    iso: 7.7.10

  - id: compiled_mixed/guard-fails-after-the-head-bound-an-output
    program: |
      side(N, low) :- N < 0.
      side(N, zero) :- N =:= 0.
      side(_, high).
    goal: side(1, X)
    answers: [{X: high}]
    iso: 7.7.10

  - id: compiled_mixed/guard-fails-after-arguments-were-moved
    program: |
      duo(A, B, A-B).
      route(f(A), B, X) :- A > B, !, duo(B, A, X).
      route(A, B, X) :- duo(A, B, X).
    goal: route(f(1), 2, X)
    answers:
      - X: f(1)-2
    iso: 7.7.10

  - id: compiled_mixed/unification-then-cut-is-undone-by-the-caller
    program: |
      gate(X) :- X = bound, !.
      gate(other).
      probe(X) :- (gate(X), fail ; true).
    goal: probe(X)
    answers: [{X: _}]
    iso: 7.7.10

  - id: compiled_mixed/recursion-in-both-branches-with-a-cut
    program: |
      parted([], _, [], []).
      parted([X|Xs], P, Ls, Hs) :- (X < P, !, Ls = [X|Ms], parted(Xs, P, Ms, Hs) ; Hs = [X|Gs], parted(Xs, P, Ls, Gs)).
    goal: parted([3, 1, 4, 2], 3, A, B)
    answers:
      - A: |-
          [1, 2]
        B: |-
          [3, 4]
    iso: 7.7.10

  - id: compiled_mixed/two-recursive-calls-build-a-tree
    program: |
      tree(0, leaf(_)) :- !.
      tree(N, node(L, N, R)) :- M is N - 1, tree(M, L), tree(M, R).
    goal: tree(2, X)
    answers:
      - X: node(node(leaf(_), 1, leaf(_)), 2, node(leaf(_), 1, leaf(_)))
    iso: 7.7.10

  - id: compiled_mixed/open-tail-is-passed-through-last-calls
    program: |
      fill(0, T, T) :- !.
      fill(N, [N|L], T) :- M is N - 1, fill(M, L, T).
      probe(X) :- fill(2, X, T), scribble(_), fill(1, T, _).
      scribble(X) :- alike(A, a), alike(B, b), alike(C, c), alike(X, f(A, B, C)), keep(A-B-C).
      keep(_).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: |-
          [2, 1, 1|_]
    iso: 7.7.10

  - id: compiled_mixed/continuation-built-by-a-recursion
    program: |
      sink(0, K) :- call(K).
      sink(N, K) :- N > 0, M is N - 1, sink(M, (write(N), K)).
    goal: sink(3, true)
    succeeds: true
    output: 123
    iso: 7.7.10

  - id: compiled_mixed/list-is-split-every-way
    program: |
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
    goal: joined(A, B, [1, 2])
    answers:
      - A: |-
          []
        B: |-
          [1, 2]
      - A: |-
          [1]
        B: |-
          [2]
      - A: |-
          [1, 2]
        B: |-
          []
    iso: 7.7.10

  - id: compiled_mixed/endless-procedure-gives-new-variables
    program: |
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
    goal: joined(X, [end], _)
    answers:
      - X: |-
          []
      - X: |-
          [_]
      - X: |-
          [_, _]
    more: true
    iso: 7.7.10

  - id: compiled_mixed/procedures-without-arguments-are-retried
    program: |
      twice.
      twice.
      probe :- twice, write(a), twice, write(b), fail.
      probe.
    goal: probe
    succeeds: true
    output: abbabb
    iso: 7.7.10

  - id: compiled_mixed/if-then-in-a-branch-before-the-last-call
    program: |
      fork([]).
      fork([Step|Steps]) :- (atom(Step), (Step == go -> true) ; true), fork(Steps).
    goal: findall(path, fork([go, go]), Paths)
    answers: [{ Paths: "[path,path,path,path]" }]
    iso: 7.8.7
