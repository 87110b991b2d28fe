# Some systems pack a list of characters into a string. It must still behave as the list, whoever made it.
cases:
  - id: packed/unifies-with-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "abc" = [A, b|T], X = A-T.
    goal: probe(X)
    answers:
      - X: a-[c]
    iso: 6.3.7

  - id: packed/unifies-to-its-end
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "ab" = [_, _|X].
    goal: probe(X)
    answers:
      - X: |-
          []
    iso: 6.3.7

  - id: packed/is-no-longer-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "ab" = [_, _, _|X].
    goal: probe(X)
    fails: true
    iso: 6.3.7

  - id: packed/is-no-prefix-of-another
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike("abc", "ab"), X = wrong.
      alike(X, X).
    goal: probe(X)
    fails: true
    iso: 6.3.7

  - id: packed/is-no-atom-or-code-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- among(X, [ab, [97, 98], [a, b|c], [a, b]]), X = "ab".
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [a, b]
    iso: 6.3.7

  - id: packed/suffix-equals-another-string
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "xabc" = [_|T], T == "abc", T = "abc", X = T.
    goal: probe(X)
    answers:
      - X: |-
          [a, b, c]
    iso: 6.3.7

  - id: packed/suffixes-at-every-offset
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- joined(_, X, "abcdefghijk"), X = [_, _|T], "jk" == T.
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
    goal: probe(X)
    answers:
      - X: |-
          [h, i, j, k]
    iso: 6.3.7

  - id: packed/identical-to-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike(C, b), "abc" == [a, C, c], [a|"bc"] == "abc", X = yes.
      alike(X, X).
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.4.1.1

  - id: packed/orders-among-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- compare(A, "abc", [a, b, d]), compare(B, [a, b], "abc"), compare(C, "ab", [a|_]), compare(D, "ab", [a, 1]), X = [A, B, C, D].
    goal: probe(X)
    answers:
      - X: |-
          [<, <, >, >]
    iso: 8.4.2.1
    since: cor2

  - id: packed/orders-among-strings
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- compare(A, "b", "ab"), compare(B, "ab", "abc"), compare(C, "abcdefghij", "abcdefghik"), X = [A, B, C].
    goal: probe(X)
    answers:
      - X: |-
          [>, <, <]
    iso: 8.4.2.1
    since: cor2

  - id: packed/orders-as-a-compound
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- compare(A, "a", zzz), compare(B, "a", z(a)), compare(C, "a", a(a, a)), X = [A, B, C].
    goal: probe(X)
    answers:
      - X: |-
          [>, >, <]
    iso: 8.4.2.1
    since: cor2

  - id: packed/type-tests
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- S = "ab", compound(S), \+ atomic(S), \+ atom(S), callable(S), ground(S), atom(""), X = yes.
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.3.6.1
    since: cor2

  - id: packed/functor
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- functor("ab", N, A), X = N/A.
    goal: probe(X)
    answers:
      - X: |-
          '.'/2
    iso: 8.5.1.1

  - id: packed/arg
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- pick(N), arg(N, "abc", X).
      pick(1).
      pick(2).
      pick(3).
    goal: probe(X)
    answers:
      - X: a
      - X: |-
          [b, c]
    iso: 8.5.2.1

  - id: packed/arg-of-the-last-cell
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- arg(2, "a", X).
    goal: probe(X)
    answers:
      - X: |-
          []
    iso: 8.5.2.1

  - id: packed/univ-takes-it-apart
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "abc" =.. X.
    goal: probe(X)
    answers:
      - X: |-
          ['.', a, [b, c]]
    iso: 8.5.3.1

  - id: packed/univ-builds-from-it
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- X =.. "fab".
    goal: probe(X)
    answers:
      - X: f(a, b)
    iso: 8.5.3.1

  - id: packed/univ-matches-it
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- f(X, b) =.. "fab".
    goal: probe(X)
    answers: [{X: a}]
    iso: 8.5.3.1

  - id: packed/copy-with-variables-around
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- copy_term(f(V, "ab", [V|"cd"]), X).
    goal: probe(X)
    answers:
      - X: f(A, [a, b], [A, c, d])
    iso: 8.5.4.1

  - id: packed/has-no-variables
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- term_variables(["ab", V|"cd"], [W]), V == W, X = yes.
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.5.5.1
    since: cor2

  - id: packed/occurs-check
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- unify_with_occurs_check([A|X], "abc"), A == a.
    goal: probe(X)
    answers:
      - X: |-
          [b, c]
    iso: 8.2.2.1

  - id: packed/is-subsumed
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- among(X, [[A, A], [_, _], [_]]), subsumes_term(X, "ab").
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [_, _]
    iso: 8.2.4.1
    since: cor2

  - id: packed/is-sorted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- sort("banana", X).
    goal: probe(X)
    answers:
      - X: |-
          [a, b, n]
    iso: 8.4.3.1
    since: cor2

  - id: packed/tail-is-sorted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- sort([z, 1|"ba"], X).
    goal: probe(X)
    answers:
      - X: |-
          [1, a, b, z]
    iso: 8.4.3.1
    since: cor2

  - id: packed/is-the-sorted-result
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- sort([b, a], "ab"), X = yes.
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.4.3.1
    since: cor2

  - id: packed/merges-with-equal-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike(C, b), sort(["b", [a, C], "ab", [], ""], X).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: |-
          [[], [a, b], [b]]
    iso: 8.4.3.1
    since: cor2

  - id: packed/as-keys
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike(C, a), keysort(["b"-1, [C]-2, "a"-3], X).
      alike(X, X).
    goal: probe(X)
    answers:
      - X: |-
          [[a]-2, [a]-3, [b]-1]
    iso: 8.4.4.1
    since: cor2

  - id: packed/is-no-list-of-pairs
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- keysort("a", X).
    goal: probe(X)
    catch: error(type_error(pair, a), _)
    iso: 8.4.4.3
    since: cor2

  - id: packed/is-the-result-of-findall
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- findall(C, among(C, [a, b]), "ab"), X = yes.
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.10.1.1

  - id: packed/is-collected
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- findall(T, joined(_, T, "ab"), X).
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
    goal: probe(X)
    answers:
      - X: |-
          [[a, b], [b], []]
    iso: 8.10.1.1

  - id: packed/as-a-bound-template
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- S = "ab", bagof(S, among(S, ["ab", "cd"]), X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [[a, b]]
    iso: 8.10.2.1

  - id: packed/as-a-witness
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike(C, b), bagof(V, among(K-V, ["ab"-1, [a, C]-2]), L), X = K-L.
      alike(X, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [a, b]-[1, 2]
    iso: 8.10.2.1

  - id: packed/is-thrown
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- catch(throw("abc"), [a|X], true).
    goal: probe(X)
    answers:
      - X: |-
          [b, c]
    iso: 7.8.10.1

  - id: packed/is-a-culprit
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- arg("ab", f(a), X).
    goal: probe(X)
    catch: error(type_error(integer, [a, b]), _)
    iso: 7.12.2

  - id: packed/suffix-is-asserted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "xab" = [_|T], assertz(stored(T)), stored([a|X]).
    goal: probe(X)
    answers:
      - X: |-
          [b]
    iso: 8.9.2.1

  - id: packed/retracts-equal-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- alike(C, b), assertz(stored([a, C], 1)), retract(stored("ab", X)).
      alike(X, X).
    goal: probe(X)
    answers: [{X: 1}]
    iso: 8.9.3.1

  - id: packed/in-heads-against-cells
    program: |
      :- set_prolog_flag(double_quotes, chars).
      keyed("ab", 1).
      keyed("abc", 2).
      keyed([a|_], 3).
      keyed([a|"b"], 4).
      keyed("", 5).
      probe(X) :- alike(C, b), keyed([a, C], X).
      alike(X, X).
    goal: probe(X)
    answers: [{X: 1}, {X: 3}, {X: 4}]
    iso: 7.7.7

  - id: packed/against-cells-in-heads
    program: |
      :- set_prolog_flag(double_quotes, chars).
      keyed([], 1).
      keyed([_|_], 2).
      keyed([a, b], 3).
      keyed(ab, 4).
      keyed([_, b|_], 5).
      probe(X) :- keyed("ab", X).
    goal: probe(X)
    answers: [{X: 2}, {X: 3}, {X: 5}]
    iso: 7.7.7

  - id: packed/in-heads-against-a-partial-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      keyed("ab").
      keyed("b").
      keyed("a").
      keyed("acd").
      probe(X) :- keyed([a|X]).
    goal: probe(X)
    answers:
      - X: |-
          [b]
      - X: |-
          []
      - X: |-
          [c, d]
    iso: 7.7.7

  - id: packed/inside-a-head-structure
    program: |
      :- set_prolog_flag(double_quotes, chars).
      keyed(f("ab", end)).
      probe(X) :- keyed(f([A|B], C)), X = [A, B, C].
    goal: probe(X)
    answers:
      - X: |-
          [a, [b], end]
    iso: 7.7.7

  - id: packed/open-characters-in-a-head
    program: |
      :- set_prolog_flag(double_quotes, chars).
      opened([a, b, c|T], T).
      probe(X) :- (opened("abcd", X) ; opened("ab", X) ; opened([a|X], [])).
    goal: probe(X)
    answers:
      - X: |-
          [d]
      - X: |-
          [b, c]
    iso: 7.7.7

  - id: packed/large-table-of-strings
    program: |
      :- set_prolog_flag(double_quotes, chars).
      fill([]).
      fill([N|Ns]) :- number_chars(N, Cs), assertz(keyed(Cs, N)), fill(Ns).
      probe(X) :- down_from(300, Ns), fill(Ns), alike(C, '7'), keyed([C, C], X).
      alike(X, X).
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe(X)
    answers: [{X: 77}]
    iso: 7.7.7

  - id: packed/tail-of-atom-chars
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- atom_chars(X, [a, b|"cd"]).
    goal: probe(X)
    answers: [{X: abcd}]
    iso: 8.16.4.1

  - id: packed/suffix-for-atom-chars
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "abcd" = [_, _|T], atom_chars(X, T).
    goal: probe(X)
    answers: [{X: cd}]
    iso: 8.16.4.1

  - id: packed/suffix-for-number-chars
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- "x12" = [_|T], number_chars(X, T).
    goal: probe(X)
    answers: [{X: 12}]
    iso: 8.16.7.1

  - id: packed/is-a-list-of-faulty-options
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- catch(write_term(a, "q"), error(E, _), arg(2, E, X)).
    goal: probe(X)
    answers: [{X: q}]
    iso: 8.14.2.3

  - id: packed/is-a-list-of-operators
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe(X) :- op(123, xfx, "pq"), current_op(X, xfx, q).
    goal: probe(X)
    answers: [{X: 123}]
    iso: 8.14.3.1

  - id: packed/codes-unify-with-cells
    program: |
      :- set_prolog_flag(double_quotes, codes).
      probe(X) :- "ab" = [A|T], X = A-T.
    goal: probe(X)
    answers:
      - X: 97-[98]
    iso: 6.3.7

  - id: packed/codes-differ-from-characters
    program: |
      :- set_prolog_flag(double_quotes, codes).
      probe(X) :- atom_chars(ab, Cs), atom_codes(ab, Ns), among(X, [Cs, Ns]), X == "ab".
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [97, 98]
    iso: 6.3.7

  - id: packed/codes-in-heads
    program: |
      :- set_prolog_flag(double_quotes, codes).
      keyed("ab").
      keyed("b").
      keyed("a").
      probe(X) :- keyed([97|X]).
    goal: probe(X)
    answers:
      - X: |-
          [98]
      - X: |-
          []
    iso: 7.7.7

  - id: packed/codes-are-sorted
    program: |
      :- set_prolog_flag(double_quotes, codes).
      probe(X) :- sort("bab", X).
    goal: probe(X)
    answers:
      - X: |-
          [97, 98]
    iso: 8.4.3.1
    since: cor2

  - id: packed/codes-are-taken-apart
    program: |
      :- set_prolog_flag(double_quotes, codes).
      probe(X) :- arg(1, "ab", H), arg(2, "ab", T), X = H-T.
    goal: probe(X)
    answers:
      - X: 97-[98]
    iso: 8.5.2.1

  - id: packed/is-written-as-a-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      probe :- writeq(f("a B", [x|"y"], - "z")).
    goal: probe
    succeeds: true
    output: f([a,' ','B'],[x,y],-[z])
    iso: 7.10.5

  - id: packed/atom-chars-result-is-taken-apart
    goal: atom_chars(abc, L), arg(2, L, T), T =.. [_|X]
    answers:
      - X: |-
          [b, [c]]
    iso: 8.5.2.1

  - id: packed/atom-chars-result-builds-a-term
    goal: atom_chars(fab, L), X =.. L
    answers:
      - X: f(a, b)
    iso: 8.5.3.1

  - id: packed/atom-codes-result-orders-against-characters
    goal: atom_codes(b, Ns), atom_chars(a, Cs), compare(X, Ns, Cs)
    answers:
      - X: <
    iso: 8.4.2.1
    since: cor2

  - id: packed/digits-stay-atoms
    goal: number_chars(12, L), L = [D|_], atom(D), L \= [1, 2]
    answers:
      - D: |-
          '1'
    iso: 8.16.7.1

  - id: packed/variable-in-a-tail-that-is-no-list
    goal: ground([k|rest(_)])
    fails: true
    iso: 8.3.10
    since: cor2

  - id: packed/end-of-the-list-against-an-atom-as-the-tail
    goal: compare(Order, [k], [k|rest])
    answers: [{ Order: (<) }]
    iso: 7.2
    since: cor2
