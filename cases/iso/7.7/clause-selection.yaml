# Indexing must not change which clauses match, nor their order.
cases:
  - id: compiled_index/key-is-atom
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(a, X)
    answers: [{X: 1}, {X: 5}, {X: 9}]
    iso: 7.7.7

  - id: asserted_index/key-is-atom
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(a, X)
    answers: [{X: 1}, {X: 5}, {X: 9}]
    iso: 7.7.7

  - id: compiled_index/key-is-integer
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(1, X)
    answers: [{X: 2}, {X: 5}, {X: 10}]
    iso: 7.7.7

  - id: asserted_index/key-is-integer
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(1, X)
    answers: [{X: 2}, {X: 5}, {X: 10}]
    iso: 7.7.7

  - id: compiled_index/key-is-float
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(1.0, X)
    answers: [{X: 3}, {X: 5}]
    iso: 7.7.7

  - id: asserted_index/key-is-float
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(1.0, X)
    answers: [{X: 3}, {X: 5}]
    iso: 7.7.7

  - id: compiled_index/key-is-empty-list
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe([], X)
    answers: [{X: 4}, {X: 5}]
    iso: 7.7.7

  - id: compiled_index/key-is-list
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe([x], X)
    answers: [{X: 5}, {X: 6}]
    iso: 7.7.7

  - id: asserted_index/key-is-list
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe([x], X)
    answers: [{X: 5}, {X: 6}]
    iso: 7.7.7

  - id: compiled_index/key-is-structure
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(a(_), X)
    answers: [{X: 5}, {X: 7}, {X: 11}]
    iso: 7.7.7

  - id: asserted_index/key-is-structure
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(a(_), X)
    answers: [{X: 5}, {X: 7}, {X: 11}]
    iso: 7.7.7

  - id: compiled_index/key-is-structure-of-another-arity
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(a(b, c), X)
    answers: [{X: 5}, {X: 8}]
    iso: 7.7.7

  - id: compiled_index/key-is-structure-that-differs-inside
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(a(c), X)
    answers: [{X: 5}, {X: 7}]
    iso: 7.7.7

  - id: compiled_index/key-is-absent-atom
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(z, X)
    answers: [{X: 5}]
    iso: 7.7.7

  - id: asserted_index/key-is-absent-atom
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(z, X)
    answers: [{X: 5}]
    iso: 7.7.7

  - id: compiled_index/key-is-absent-integer
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(7, X)
    answers: [{X: 5}]
    iso: 7.7.7

  - id: compiled_index/key-is-absent-structure
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(z(b), X)
    answers: [{X: 5}]
    iso: 7.7.7

  - id: compiled_index/key-is-unbound
    program: |
      probe(a, 1).
      probe(1, 2).
      probe(1.0, 3).
      probe([], 4).
      probe(_, 5).
      probe([_|_], 6).
      probe(a(_), 7).
      probe(a(_, _), 8).
      probe(a, 9).
      probe(1, 10).
      probe(a(b), 11).
    goal: probe(_, X)
    answers: [{X: 1}, {X: 2}, {X: 3}, {X: 4}, {X: 5}, {X: 6}, {X: 7}, {X: 8}, {X: 9}, {X: 10}, {X: 11}]
    iso: 7.7.7

  - id: asserted_index/key-is-unbound
    goal: |-
      assertz(probe(a, 1)),
      assertz(probe(1, 2)),
      assertz(probe(1.0, 3)),
      assertz(probe([], 4)),
      assertz(probe(_, 5)),
      assertz(probe([_|_], 6)),
      assertz(probe(a(_), 7)),
      assertz(probe(a(_, _), 8)),
      assertz(probe(a, 9)),
      assertz(probe(1, 10)),
      assertz(probe(a(b), 11)),
      probe(_, X)
    answers: [{X: 1}, {X: 2}, {X: 3}, {X: 4}, {X: 5}, {X: 6}, {X: 7}, {X: 8}, {X: 9}, {X: 10}, {X: 11}]
    iso: 7.7.7

  - id: compiled_index/keys-of-every-type-for-clause
    program: |
      :- dynamic(keyed/2).
      keyed(a, 1). keyed(1, 2). keyed(1.0, 3). keyed([], 4). keyed(_, 5). keyed([_|_], 6). keyed(a(_), 7).
      probe(L) :- among(K, [a(b), [x], [], 1.0, 1, a]), findall(N, clause(keyed(K, N), true), L).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [5, 7]
      - X: |-
          [5, 6]
      - X: |-
          [4, 5]
      - X: |-
          [3, 5]
      - X: |-
          [2, 5]
      - X: |-
          [1, 5]
    iso: 8.8.1.1

  - id: compiled_index/keys-of-every-type-for-retract
    program: |
      :- dynamic(keyed/2).
      keyed(a, 1). keyed(1, 2). keyed(1.0, 3). keyed([], 4). keyed(_, 5). keyed([_|_], 6). keyed(a(_), 7).
      probe(L) :- among(K, [1.0, a(b), [x], [], 1, a, _]), findall(N, retract(keyed(K, N)), L).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [3, 5]
      - X: |-
          [7]
      - X: |-
          [6]
      - X: |-
          [4]
      - X: |-
          [2]
      - X: |-
          [1]
      - X: |-
          []
    iso: 8.9.3.1

  - id: compiled_index/big-key-is-retracted
    goal: N is 4294967296 * 4294967296, assertz(keyed(N, a)), assertz(keyed(0, b)), retract(keyed(18446744073709551616, A)), keyed(_, B)
    requires: {bounded: false}
    answers: [{A: a, B: b}]
    iso: 8.9.3.1

  - id: compiled_index/keys-of-new-types-added-in-front
    goal: |-
      asserta(keyed(a, 1)), asserta(keyed(f(a), 2)), asserta(keyed([a], 3)), asserta(keyed(1, 4)), asserta(keyed([b], 5)), asserta(keyed(f(b), 6)),
      (keyed(f(_), X) ; keyed([_], X) ; keyed(a, X))
    answers: [{X: 6}, {X: 2}, {X: 5}, {X: 3}, {X: 1}]
    iso: 7.7.7

  - id: compiled_index/catch-all-removed-between-keyed-clauses
    goal: assertz(keyed(a, 1)), assertz(keyed(b, 2)), assertz(keyed(_, 3)), assertz(keyed(a, 4)), assertz(keyed(b, 5)), once(retract(keyed(_, 3))), keyed(b, X)
    answers: [{X: 2}, {X: 5}]
    iso: 7.7.7

  - id: compiled_index/last-clause-of-a-type-removed
    goal: |-
      assertz(keyed([a], 1)), assertz(keyed(f(a), 2)), assertz(keyed(a, 3)), once(retract(keyed([_], _))), once(retract(keyed(f(_), _))),
      (keyed([_], X) ; keyed(f(_), X) ; keyed(_, X))
    answers: [{X: 3}]
    iso: 7.7.7

  - id: compiled_index/variable-heads-first-and-last
    program: |
      probe(_, 1).
      probe(a, 2).
      probe(b, 3).
      probe(a, 4).
      probe(_, 5).
    goal: probe(a, X)
    answers: [{X: 1}, {X: 2}, {X: 4}, {X: 5}]
    iso: 7.7.7

  - id: asserted_index/variable-heads-first-and-last
    goal: |-
      assertz(probe(_, 1)),
      assertz(probe(a, 2)),
      assertz(probe(b, 3)),
      assertz(probe(a, 4)),
      assertz(probe(_, 5)),
      probe(a, X)
    answers: [{X: 1}, {X: 2}, {X: 4}, {X: 5}]
    iso: 7.7.7

  - id: compiled_index/no-clause-for-the-type
    program: |
      keyed(a).
      keyed(b).
      probe(K) :- among(K, [1, 2.5, [a], f(a), [], b]), keyed(K).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: b}]
    iso: 7.7.7

  - id: compiled_index/same-functor-with-other-arguments
    program: |
      probe(g(a)).
      probe(g(b)).
      probe(g(c)).
    goal: probe(g(X))
    answers: [{X: a}, {X: b}, {X: c}]
    iso: 7.7.7

  - id: asserted_index/same-functor-with-other-arguments
    goal: |-
      assertz(probe(g(a))),
      assertz(probe(g(b))),
      assertz(probe(g(c))),
      probe(g(X))
    answers: [{X: a}, {X: b}, {X: c}]
    iso: 7.7.7

  - id: compiled_index/keys-that-differ-deep-inside
    program: |
      keyed(f(g(h(1)), a), 1).
      keyed(f(g(h(2)), a), 2).
      keyed(f(g(_), b), 3).
      keyed(f(_, _), 4).
    goal: keyed(f(g(h(2)), _), X)
    answers: [{X: 2}, {X: 3}, {X: 4}]
    iso: 7.7.7

  - id: compiled_index/lists-that-differ-in-length
    program: |
      keyed([_], 1).
      keyed([_, _], 2).
      keyed([_, _|_], 3).
      keyed([a|b], 4).
    goal: keyed([a, b|_], X)
    answers: [{X: 2}, {X: 3}]
    iso: 7.7.7

  - id: compiled_index/only-a-later-argument-is-bound
    program: |
      probe(1, a, x).
      probe(2, b, y).
      probe(3, _, y).
      probe(4, a, y).
      probe(5, a, _).
    goal: probe(X, a, y)
    answers: [{X: 3}, {X: 4}, {X: 5}]
    iso: 7.7.7

  - id: asserted_index/only-a-later-argument-is-bound
    goal: |-
      assertz(probe(1, a, x)),
      assertz(probe(2, b, y)),
      assertz(probe(3, _, y)),
      assertz(probe(4, a, y)),
      assertz(probe(5, a, _)),
      probe(X, a, y)
    answers: [{X: 3}, {X: 4}, {X: 5}]
    iso: 7.7.7

  - id: compiled_index/same-first-argument-and-other-seconds
    program: |
      keyed(k, a, 1).
      keyed(k, b, 2).
      keyed(k, a, 3).
      keyed(j, a, 4).
    goal: keyed(k, a, X)
    answers: [{X: 1}, {X: 3}]
    iso: 7.7.7

  - id: compiled_index/one-variable-as-two-arguments
    program: |
      keyed(a, b).
      keyed(b, b).
      keyed(c, _).
    goal: keyed(X, X)
    answers: [{X: b}, {X: c}]
    iso: 7.7.7

  - id: compiled_index/key-bound-through-a-chain
    program: |
      keyed(a, 1).
      keyed(b, 2).
      probe(X) :- T = f(A), alike(A, B), alike(B, b), T = f(K), keyed(K, X).
      alike(X, X).
    goal: probe(X)
    answers: [{X: 2}]
    iso: 7.7.7

  - id: compiled_index/key-is-unbound-again-for-the-next-clause
    program: |
      keyed(a) :- fail.
      keyed(f(_)) :- fail.
      keyed(b).
      keyed(1).
    goal: keyed(X)
    answers: [{X: b}, {X: 1}]
    iso: 7.7.7

  - id: compiled_index/cut-in-a-keyed-clause-removes-the-catch-all
    program: |
      probe(a, 1).
      probe(b, 2) :- !.
      probe(b, 3).
      probe(_, 4).
    goal: probe(b, X)
    answers: [{X: 2}]
    iso: 7.7.7

  - id: asserted_index/cut-in-a-keyed-clause-removes-the-catch-all
    goal: |-
      assertz(probe(a, 1)),
      assertz((probe(b, 2) :- !)),
      assertz(probe(b, 3)),
      assertz(probe(_, 4)),
      probe(b, X)
    answers: [{X: 2}]
    iso: 7.7.7

  - id: compiled_index/cut-in-the-only-match-keeps-the-callers-choices
    program: |
      keyed(a) :- !.
      keyed(b) :- !.
      probe(X) :- coin(X), keyed(b).
      coin(1).
      coin(2).
    goal: probe(X)
    answers: [{X: 1}, {X: 2}]
    iso: 7.7.7

  - id: compiled_index/cut-in-a-catch-all-removes-keyed-clauses
    program: |
      keyed(a, 1).
      keyed(_, 2) :- !.
      keyed(a, 3).
    goal: keyed(a, X)
    answers: [{X: 1}, {X: 2}]
    iso: 7.7.7

  - id: compiled_index/negative-and-zero-keys
    program: |
      keyed(-1, a).
      keyed(0, b).
      keyed(1, c).
      keyed(0.0, d).
      keyed(-1.0, e).
      probe(X) :- among(E, [1 - 2, 1 - 1, 0.5 - 1.5, 1.5 - 1.5]), K is E, keyed(K, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: a}, {X: b}, {X: e}, {X: d}]
    iso: 7.7.7

  - id: compiled_index/neighbouring-floats-as-keys
    program: |
      keyed(1.0, a).
      keyed(1.0000000000000002, b).
      keyed(1.5, c).
    goal: keyed(1.0000000000000002, X)
    answers: [{X: b}]
    iso: 7.7.7

  - id: compiled_index/atom-and-number-of-one-spelling
    program: |
      keyed('1', atom).
      keyed(1, integer).
      keyed(a, letter).
      keyed(97, code).
      probe(X) :- among(K, [1, '1', 97, a]), keyed(K, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: integer}, {X: atom}, {X: code}, {X: letter}]
    iso: 7.7.7

  - id: compiled_index/atom-made-at-run-time
    program: |
      probe(ab, 1).
      probe(b, 2).
      probe(abc, 3).
    goal: (atom_chars(K, [a, b]) ; char_code(K, 0'b) ; sub_atom(xabcx, 1, 3, _, K)), probe(K, X)
    answers: [{X: 1}, {X: 2}, {X: 3}]
    iso: 7.7.7

  - id: asserted_index/atom-made-at-run-time
    goal: |-
      assertz(probe(ab, 1)),
      assertz(probe(b, 2)),
      assertz(probe(abc, 3)),
      (atom_chars(K, [a, b]) ; char_code(K, 0'b) ; sub_atom(xabcx, 1, 3, _, K)), probe(K, X)
    answers: [{X: 1}, {X: 2}, {X: 3}]
    iso: 7.7.7

  - id: compiled_index/structure-made-at-run-time
    program: |
      keyed(f(_), 1).
      keyed(f(_, _), 2).
      keyed(f, 3).
      probe(X) :- (functor(K, f, 2) ; K =.. [f, a] ; functor(K, f, 0)), keyed(K, X).
    goal: probe(X)
    answers: [{X: 2}, {X: 1}, {X: 3}]
    iso: 7.7.7

  - id: compiled_index/curly-keys
    program: |
      keyed({}, 1).
      keyed({_}, 2).
      keyed([], 3).
      probe(X) :- among(K, [{a, b}, [], {}]), keyed(K, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: 2}, {X: 3}, {X: 1}]
    iso: 7.7.7

  - id: compiled_index/many-keys-with-a-catch-all
    program: |
      keyed(a, 1). keyed(b, 2). keyed(c, 3). keyed(d, 4). keyed(e, 5). keyed(f, 6). keyed(g, 7). keyed(h, 8).
      keyed(_, 9). keyed(i, 10). keyed(j, 11). keyed(k, 12). keyed(l, 13). keyed(m, 14). keyed(c, 15). keyed(n, 16).
      probe(L) :- among(K, [c, n, z]), findall(N, keyed(K, N), L).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [3, 9, 15]
      - X: |-
          [9, 16]
      - X: |-
          [9]
    iso: 7.7.7

  - id: compiled_index/clause-added-in-front-after-a-lookup
    goal: assertz(keyed(a, 1)), assertz(keyed(b, 2)), keyed(a, 1), asserta(keyed(a, 0)), asserta(keyed(_, any)), keyed(a, X)
    answers: [{X: any}, {X: 0}, {X: 1}]
    iso: 7.7.7

  - id: compiled_index/catch-all-added-after-a-lookup
    goal: assertz(keyed(a, 1)), assertz(keyed(b, 2)), keyed(a, 1), assertz(keyed(_, 3)), assertz(keyed(c, 4)), keyed(c, X)
    answers: [{X: 3}, {X: 4}]
    iso: 7.7.7

  - id: compiled_index/key-removed-and-added-again
    goal: assertz(keyed(a, 1)), assertz(keyed(b, 2)), once(retract(keyed(a, _))), \+ keyed(a, _), assertz(keyed(a, 3)), (keyed(a, X) ; keyed(_, X))
    answers: [{X: 3}, {X: 2}, {X: 3}]
    iso: 7.7.7

  - id: compiled_index/first-middle-and-last-of-a-key-removed
    program: |
      fill :- among(N, [1, 2, 3, 4, 5]), assertz(keyed(a, N)), assertz(keyed(b, N)), fail.
      fill.
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: fill, once(retract(keyed(a, 1))), once(retract(keyed(a, 3))), once(retract(keyed(a, 5))), assertz(keyed(a, 6)), keyed(a, X)
    answers: [{X: 2}, {X: 4}, {X: 6}]
    iso: 7.7.7

  - id: compiled_index/large-table-keeps-its-order
    program: |
      fill :- figure(A), figure(B), coin(C), pick(D), N is 600 - 60 * A - 6 * B - 3 * (C - 1) - (D - 1), K is N mod 150, assertz(keyed(K, N)), fail.
      fill.
      coin(1).
      coin(2).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: fill, asserta(keyed(7, front)), assertz(keyed(_, any)), keyed(7, X)
    answers: [{X: front}, {X: 457}, {X: 307}, {X: 157}, {X: 7}, {X: any}]
    iso: 7.7.7

  - id: compiled_index/large-table-by-its-second-argument
    program: |
      fill :- figure(A), figure(B), coin(C), pick(D), N is 600 - 60 * A - 6 * B - 3 * (C - 1) - (D - 1), K is N mod 150, assertz(keyed(N, f(K))), fail.
      fill.
      coin(1).
      coin(2).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: fill, keyed(X, f(7))
    answers: [{X: 457}, {X: 307}, {X: 157}, {X: 7}]
    iso: 7.7.7

  - id: compiled_index/large-table-after-removals
    program: |
      fill :- figure(A), figure(B), coin(C), pick(D), N is 600 - 60 * A - 6 * B - 3 * (C - 1) - (D - 1), K is N mod 150, assertz(keyed(K, N)), fail.
      fill.
      thin :- keyed(K, N), K mod 8 =:= 0, retract(keyed(K, N)), fail.
      thin.
      probe(L) :- fill, thin, among(K, [7, 8]), findall(N, keyed(K, N), L).
      coin(1).
      coin(2).
      pick(1).
      pick(2).
      pick(3).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe(X)
    answers:
      - X: |-
          [457, 307, 157, 7]
      - X: |-
          []
    iso: 7.7.7

  - id: compiled_index/large-table-of-mixed-keys
    program: |
      fill([]).
      fill([N|Ns]) :- F is float(N), assertz(keyed(N, i)), assertz(keyed(F, f)), assertz(keyed(s(N), s)), assertz(keyed([N], l)), fill(Ns).
      probe(X) :- down_from(150, Ns), fill(Ns), among(K, [[70], s(70), 70.0, 70, a]), keyed(K, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe(X)
    answers: [{X: l}, {X: s}, {X: f}, {X: i}]
    iso: 7.7.7

  - id: compiled_index/zero-from-a-shift-by-nothing
    program: |
      storey(0, ground).
      storey(1, first).
      storey(2, second).
    goal: Level is 0 << 0 >> 0, storey(Level, Name)
    answers: [{ Level: 0, Name: ground }]
    iso: 7.7

  - id: compiled_index/nested-lists-against-patterns-of-each-depth
    program: |
      shelf([[cup], jug, [top, tin(tea)]]).
    goal: shelf([_, _, _]), shelf([[_], _, [_, _]]), shelf([_, _, [top, tin(Leaf)]]), shelf([_, _, [top, tin(tea)]])
    answers: [{ Leaf: tea }]
    iso: 7.7

  - id: compiled_index/names-of-control-constructs-at-other-arities
    program: |
      true(north, south).
      fail(east, west).
      false(up, down).
    goal: true(A, _), fail(B, _), false(C, _)
    answers: [{ A: north, B: east, C: up }]
    iso: 7.7
