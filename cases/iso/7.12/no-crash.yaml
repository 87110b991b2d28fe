# The standard lets a processor be slow or run out of room, but then it must throw. These fail one that dies or errs.
# Each has many times the time that it needs, so that a slow processor reaches its end too.
cases:
  - id: no_crash/deep-recursion
    program: |
      sink(0, 0) :- !.
      sink(N, D) :- M is N - 1, sink(M, E), D is E + 1.
      probe :- sink(30000, D), D == 30000.
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/deep-recursion-through-catch
    program: |
      sink(0) :- !.
      sink(N) :- M is N - 1, catch(sink(M), other, true), keep(N).
      probe :- sink(5000).
      keep(_).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/long-list-is-copied-and-compared
    program: |
      probe :- lengthened(15, T, L), T = [], copy_term(L, M), L = M, L == M.
      lengthened(0, T, [a|T]) :- !.
      lengthened(Doublings, T, L) :- N is Doublings - 1, lengthened(N, T, K), copy_term(T-K, K-L).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/long-list-is-stored
    program: |
      probe :- lengthened(15, T, L), T = [], assertz(stored(L)), stored(M), L == M.
      lengthened(0, T, [a|T]) :- !.
      lengthened(Doublings, T, L) :- N is Doublings - 1, lengthened(N, T, K), copy_term(T-K, K-L).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/long-list-is-written
    program: |
      probe :- lengthened(15, T, L), T = [], open('out.txt', write, S), write_canonical(S, L), close(S).
      lengthened(0, T, [a|T]) :- !.
      lengthened(Doublings, T, L) :- N is Doublings - 1, lengthened(N, T, K), copy_term(T-K, K-L).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/deep-term-is-copied-and-compared
    program: |
      probe :- leaning(13, T, U), T = 0, findall(U, true, [V]), U = V, U == V.
      leaning(0, T, T + 1) :- !.
      leaning(Doublings, T, U) :- N is Doublings - 1, leaning(N, T, S), copy_term(T-S, S-U).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/deep-term-is-evaluated
    program: |
      probe :- leaning(13, T, U), T = 0, N is U, N == 8192.
      leaning(0, T, T + 1) :- !.
      leaning(Doublings, T, U) :- N is Doublings - 1, leaning(N, T, S), copy_term(T-S, S-U).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60

  - id: no_crash/deep-term-is-written
    program: |
      probe :- leaning(13, T, U), T = 0, open('out.txt', write, S), writeq(S, U), close(S).
      leaning(0, T, T + 1) :- !.
      leaning(Doublings, T, U) :- N is Doublings - 1, leaning(N, T, S), copy_term(T-S, S-U).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
    iso: 7.12.2
    timeout: 60
