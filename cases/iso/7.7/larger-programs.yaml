# The sizes are small enough for any system's default limits, and large enough to pass a fixed buffer or to grow a stack.
cases:
  - id: larger/loop-of-last-calls
    program: |
      spin(0) :- !.
      spin(N) :- M is N - 1, spin(M).
    goal: spin(5000)
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/loop-through-if-then-else
    program: |
      spin(N, S, X) :- (N =:= 0 -> X = S ; T is S + N, M is N - 1, spin(M, T, X)).
    goal: spin(2000, 0, X)
    one_of:
      - answers: [{X: 2001000}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/recursion-that-is-no-last-call
    program: |
      sink(0, 0) :- !.
      sink(N, D) :- M is N - 1, sink(M, E), D is E + 1.
    goal: sink(100, X)
    one_of:
      - answers: [{X: 100}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/recursion-through-call
    program: |
      sink(0, 0).
      sink(N, D) :- N > 0, M is N - 1, call((sink(M, E), true)), D is E + 1.
    goal: sink(50, X)
    one_of:
      - answers: [{X: 50}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/recursion-through-negation
    program: |
      sink(0).
      sink(N) :- N > 0, M is N - 1, \+ \+ sink(M).
    goal: sink(100)
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/recursion-through-findall
    program: |
      sink(0, 0).
      sink(N, D) :- N > 0, M is N - 1, findall(E, sink(M, E), [F]), D is F + 1.
    goal: sink(100, X)
    one_of:
      - answers: [{X: 100}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.10.1.1

  - id: larger/many-open-choices
    program: |
      spread(0).
      spread(N) :- N > 0, coin(_), M is N - 1, spread(M).
      probe(done) :- spread(1000), !.
      coin(1).
      coin(2).
    goal: probe(X)
    one_of:
      - answers: [{X: done}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/many-bindings-are-undone
    program: |
      probe :- findall(_, (figure(_), figure(_), pick(_)), Vs), findall(a, (figure(_), figure(_), pick(_)), As),
          findall(b, (figure(_), figure(_), pick(_)), Bs), (Vs = As, fail ; Vs = Bs).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10

  - id: larger/long-lists-unify-and-compare
    program: |
      probe :- thousand(A), copy_term(A, B), A = B, A == B, f(A, 1) @< f(B, 2).
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.4.1.1

  - id: larger/deep-terms-unify
    program: |
      probe(X) :- deepened(9, X, A), deepened(9, Y, B), Y = core, A = B.
      deepened(0, T, s(T)) :- !.
      deepened(Doublings, T, U) :- N is Doublings - 1, deepened(N, T, S), copy_term(T-S, S-U).
    goal: probe(X)
    one_of:
      - answers: [{X: core}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.2.1.1

  - id: larger/deep-term-is-copied
    program: |
      probe :- deepened(9, V, A), copy_term(A, B), A \== B, V = core, A = B, A == B.
      deepened(0, T, s(T)) :- !.
      deepened(Doublings, T, U) :- N is Doublings - 1, deepened(N, T, S), copy_term(T-S, S-U).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.5.4.1

  - id: larger/occurs-check-in-a-deep-term
    program: |
      probe :- deepened(9, V, T), unify_with_occurs_check(V, T).
      deepened(0, T, s(T)) :- !.
      deepened(Doublings, T, U) :- N is Doublings - 1, deepened(N, T, S), copy_term(T-S, S-U).
    goal: probe
    one_of:
      - fails: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.2.2.1

  - id: larger/long-list-is-asserted
    program: |
      probe :- thousand(L), assertz(stored(L)), stored(M), M == L.
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.2.1

  - id: larger/deep-term-is-asserted
    program: |
      probe(X) :- deepened(9, V, T), assertz(stored(T, V)), V = core, stored(T, X).
      deepened(0, T, s(T)) :- !.
      deepened(Doublings, T, U) :- N is Doublings - 1, deepened(N, T, S), copy_term(T-S, S-U).
    goal: probe(X)
    one_of:
      - answers: [{X: core}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.2.1

  - id: larger/clause-with-many-variables
    program: |
      probe :- findall(_, (figure(_), figure(_), pick(_)), Vs), assertz(stored(Vs, Vs)),
          findall(N, (figure(_), figure(_), pick(N)), L), stored(L, M), M == L.
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.2.1

  - id: larger/clause-with-many-goals
    program: |
      chain([], V, V, true).
      chain([_|Xs], A, Z, (B is A + 1, G)) :- chain(Xs, B, Z, G).
      probe(X) :- down_from(80, L), chain(L, A, Z, G), assertz((stored(A, Z) :- G)), stored(0, X).
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe(X)
    one_of:
      - answers: [{X: 80}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.2.1

  - id: larger/disjunction-of-many-branches
    program: |
      branches([], _, fail).
      branches([N|Ns], X, (X = N ; G)) :- branches(Ns, X, G).
      probe :- down_from(40, L), branches(L, X, G), findall(X, G, M), M == L.
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.8.6.1
    timeout: 3

  - id: larger/procedure-of-many-arguments
    program: |
      probe(X) :- down_from(200, L), H =.. [wide|L], assertz(H), functor(G, wide, 200), call(G), arg(199, G, X).
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe(X)
    requires: {max_arity: at_least(200)}
    one_of:
      - answers: [{X: 2}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.2.1

  - id: larger/long-expression
    program: |
      summed(0, E, E + 1) :- !.
      summed(Doublings, E, G) :- N is Doublings - 1, summed(N, E, F), copy_term(E-F, F-G).
      probe(X) :- summed(9, E, F), E = 0, X is F.
    goal: probe(X)
    one_of:
      - answers: [{X: 512}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.6.1.1

  - id: larger/many-solutions
    program: |
      probe(A-B) :- thousand(L), L = [A, B|_].
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe(X)
    one_of:
      - answers:
          - X: 1000-999
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.10.1.1

  - id: larger/many-solutions-with-variables
    program: |
      probe(A-B) :- findall(f(V, V, _), (figure(_), figure(_), pick(_)), [A, B|_]).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe(X)
    one_of:
      - answers:
          - X: f(P, P, _)-f(Q, Q, _)
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.10.1.1

  - id: larger/many-groups
    program: |
      probe(N) :- findall(J-K, bagof(X, (coin(X), pick(J), figure(K)), [1, 2]), Ks), tally(Ks, 0, N).
      coin(1).
      coin(2).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
      tally([], N, N).
      tally([_|Xs], M, N) :- K is M + 1, tally(Xs, K, N).
    goal: probe(X)
    one_of:
      - answers: [{X: 30}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.10.2.1

  - id: larger/long-list-is-sorted
    program: |
      probe :- thousand(L), sort([7, 500|L], S),
          findall(N, (figure(A), figure(B), figure(C), N is 1 + 100 * A + 10 * B + C), S).
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.4.3.1
    since: cor2

  - id: larger/long-keysort-is-stable
    program: |
      probe :- findall(K-f(A, B), (figure(A), figure(B), pick(K)), Ps), keysort(Ps, S),
          findall(K-f(A, B), (pick(K), figure(A), figure(B)), S).
      pick(1).
      pick(2).
      pick(3).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.4.4.1
    since: cor2

  - id: larger/long-ball
    program: |
      probe :- thousand(L), catch(throw(L), B, true), B == L.
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.8.10.1

  - id: larger/counter-in-the-database
    program: |
      :- dynamic(ticks/1).
      ticks(0).
      spin(0) :- !.
      spin(N) :- retract(ticks(A)), B is A + 1, assertz(ticks(B)), M is N - 1, spin(M).
    goal: spin(1000), ticks(X)
    one_of:
      - answers: [{X: 1000}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.9.3.1

  - id: larger/long-list-reads-back
    program: |
      probe :- thousand(L), reread(L, M), M == L.
      thousand(Ns) :- findall(N, (figure(A), figure(B), figure(C), N is 1000 - 100 * A - 10 * B - C), Ns).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
      reread(T, U) :-
          open('term.txt', write, W), writeq(W, T), write(W, ' .'), nl(W), close(W),
          open('term.txt', read, R), catch(read(R, U), error(syntax_error(_), _), U = unreadable), close(R).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.10.5

  - id: larger/long-canonical-list-reads-back
    program: |
      probe :- down_from(200, L), reread_canonical(L, M), M == L.
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
      reread_canonical(T, U) :-
          open('term.txt', write, W), write_canonical(W, T), write(W, ' .'), nl(W), close(W),
          open('term.txt', read, R), catch(read(R, U), error(syntax_error(_), _), U = unreadable), close(R).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.10.5

  - id: larger/deep-term-reads-back
    program: |
      probe :- wrapped(200, core, T), reread(T, U), U == T.
      wrapped(0, T, T) :- !.
      wrapped(N, T, s(U)) :- M is N - 1, wrapped(M, T, U).
      reread(T, U) :-
          open('term.txt', write, W), writeq(W, T), write(W, ' .'), nl(W), close(W),
          open('term.txt', read, R), catch(read(R, U), error(syntax_error(_), _), U = unreadable), close(R).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.10.5

  - id: larger/long-quoted-atom-reads-back
    program: |
      doubled(0, A, A) :- !.
      doubled(N, A, X) :- atom_concat(A, A, B), M is N - 1, doubled(M, B, X).
      probe :- doubled(6, 'A b\n', A), reread(A, B), A == B.
      reread(T, U) :-
          open('term.txt', write, W), writeq(W, T), write(W, ' .'), nl(W), close(W),
          open('term.txt', read, R), catch(read(R, U), error(syntax_error(_), _), U = unreadable), close(R).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.10.5

  - id: larger/many-terms-are-read-in-turn
    program: |
      entry(f(A, B, 'a text in quotes that makes each of these terms long enough to cross a buffer. ')) :- figure(A), figure(B).
      probe :- open('terms.txt', write, W), \+ (entry(T), writeq(W, T), write(W, '. '), fail), nl(W), close(W),
          open('terms.txt', read, R), \+ (entry(T), \+ read(R, T)).
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.14.1.1

  - id: larger/position-far-into-a-file
    program: |
      entry(f(A, B, 'a text in quotes that makes each of these terms long enough to cross a buffer')) :- figure(A), figure(B).
      probe(X) :- open('terms.txt', write, W), \+ (entry(T), writeq(W, T), write(W, '.'), nl(W), fail), close(W),
          open('terms.txt', read, R, [reposition(true)]), stream_property(R, position(Start)),
          once((repeat, read(R, U), (U = f(9, 7, _) ; U = end_of_file))), stream_property(R, position(P)),
          set_stream_position(R, Start), read(R, _), set_stream_position(R, P), read(R, f(A, B, _)), X = A-B.
      figure(0). figure(1). figure(2). figure(3). figure(4). figure(5). figure(6). figure(7). figure(8). figure(9).
    goal: probe(X)
    one_of:
      - answers:
          - X: 9-8
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 8.11.9.1

  - id: larger/queens
    program: |
      taken(X, [X|Xs], Xs).
      taken(X, [Y|Ys], [Y|Zs]) :- taken(X, Ys, Zs).
      attacks(Q, D, [R|Rs]) :- (abs(Q - R) =:= D -> true ; E is D + 1, attacks(Q, E, Rs)).
      placed([], Qs, Qs).
      placed(Free, Qs, X) :- taken(Q, Free, Rest), \+ attacks(Q, 1, Qs), placed(Rest, [Q|Qs], X).
    goal: placed([1, 2, 3, 4], [], X)
    one_of:
      - answers:
          - X: |-
              [3, 1, 4, 2]
          - X: |-
              [2, 4, 1, 3]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.7.10
