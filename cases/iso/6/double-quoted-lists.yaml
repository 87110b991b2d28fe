cases:
  - id: double-quotes/chars-are-a-compound-term
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), compound(T), \+ atomic(T), functor(T, _, N), arg(1, T, H), arg(2, T, R), T =.. [_|Args]
    answers:
      - N: 2
        H: n
        R: |-
          [u, t]
        Args: |-
          [n, [u, t]]
    iso: 6.3.7

  - id: double-quotes/chars-unify-with-a-list-both-ways
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), T = [n, X|R], [Y, u, t] = T, T \= [_, _], T \= [_, _, _, _|_], T == [n, u, t]
    answers:
      - X: u
        R: |-
          [t]
        Y: n
    iso: 6.3.7

  - id: double-quotes/chars-are-ordered-as-lists
    program: |
      :- set_prolog_flag(double_quotes, chars).
      texts("nut", "nu", "o").
    goal: texts(A, B, C), sort([C, A, [n, u, t], B, [n|z], f(x)], L)
    answers:
      - L: |-
          [f(x), [n|z], [n, u], [n, u, t], [o]]
    iso: 6.3.7
    since: cor2

  - id: double-quotes/chars-select-a-clause
    program: |
      :- set_prolog_flag(double_quotes, chars).
      key("", 0).
      key("n", 1).
      key([n, u], 2).
      key("nut", 3).
      key(nut, 4).
      text("nu").
    goal: key([], X), key([n], Y), text(T), key(T, Z), key([n, u, t], U)
    answers: [{X: 0, Y: 1, Z: 2, U: 3}]
    iso: 6.3.7

  - id: double-quotes/chars-as-the-tail-of-a-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text([x, y|"nut"]).
    goal: text(T), T = [_, _, _|R]
    answers:
      - T: |-
          [x, y, n, u, t]
        R: |-
          [u, t]
    iso: 6.3.7

  - id: double-quotes/chars-are-no-atom
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), atom_length(T, _)
    catch: error(type_error(atom, [n, u, t]), _)
    iso: 8.16.1.3

  - id: double-quotes/codes-are-a-compound-term
    program: |
      :- set_prolog_flag(double_quotes, codes).
      text("nut").
    goal: text(T), compound(T), \+ atomic(T), functor(T, _, N), arg(1, T, H), arg(2, T, R), T =.. [_|Args]
    answers:
      - N: 2
        H: 110
        R: |-
          [117, 116]
        Args: |-
          [110, [117, 116]]
    iso: 6.3.7

  - id: double-quotes/codes-unify-with-a-list-both-ways
    program: |
      :- set_prolog_flag(double_quotes, codes).
      text("nut").
    goal: text(T), T = [110, X|R], [Y, 117, 116] = T, T \= [_, _], T \= [_, _, _, _|_], T == [110, 117, 116]
    answers:
      - X: 117
        R: |-
          [116]
        Y: 110
    iso: 6.3.7

  - id: double-quotes/codes-are-ordered-as-lists
    program: |
      :- set_prolog_flag(double_quotes, codes).
      texts("nut", "nu", "o").
    goal: texts(A, B, C), sort([C, A, [110, 117, 116], B, [110|z], f(x)], L)
    answers:
      - L: |-
          [f(x), [110|z], [110, 117], [110, 117, 116], [111]]
    iso: 6.3.7
    since: cor2

  - id: double-quotes/codes-select-a-clause
    program: |
      :- set_prolog_flag(double_quotes, codes).
      key("", 0).
      key("n", 1).
      key([110, 117], 2).
      key("nut", 3).
      key(nut, 4).
      text("nu").
    goal: key([], X), key([110], Y), text(T), key(T, Z), key([110, 117, 116], U)
    answers: [{X: 0, Y: 1, Z: 2, U: 3}]
    iso: 6.3.7

  - id: double-quotes/codes-as-the-tail-of-a-list
    program: |
      :- set_prolog_flag(double_quotes, codes).
      text([x, y|"nut"]).
    goal: text(T), T = [_, _, _|R]
    answers:
      - T: |-
          [x, y, 110, 117, 116]
        R: |-
          [117, 116]
    iso: 6.3.7

  - id: double-quotes/codes-are-no-atom
    program: |
      :- set_prolog_flag(double_quotes, codes).
      text("nut").
    goal: text(T), atom_length(T, _)
    catch: error(type_error(atom, [110, 117, 116]), _)
    iso: 8.16.1.3

  - id: double-quotes/chars-walked-by-a-clause
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
      join([], L, L).
      join([X|Xs], L, [X|R]) :- join(Xs, L, R).
    goal: text(T), join(X, Y, T)
    answers:
      - X: |-
          []
        Y: |-
          [n, u, t]
      - X: |-
          [n]
        Y: |-
          [u, t]
      - X: |-
          [n, u]
        Y: |-
          [t]
      - X: |-
          [n, u, t]
        Y: |-
          []
    iso: 6.3.7

  - id: double-quotes/chars-asserted-and-retracted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), T = [_|R], assertz(kept(R)), assertz(kept([n|R])), retract(kept([u, X])), kept(Y)
    answers:
      - X: t
        Y: |-
          [n, u, t]
    iso: 6.3.7

  - id: double-quotes/chars-copied-and-thrown
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text([_|R]), copy_term(R, X), findall(R, true, [Y]), catch(throw(R), [u|Z], true)
    answers:
      - X: |-
          [u, t]
        Y: |-
          [u, t]
        Z: |-
          [t]
    iso: 6.3.7

  - id: double-quotes/chars-sorted
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("banana").
    goal: text(T), sort(T, L)
    answers:
      - L: |-
          [a, b, n]
    iso: 8.4.3
    since: cor2

  - id: double-quotes/chars-are-no-pairs
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), keysort(T, _)
    catch: error(type_error(pair, n), _)
    iso: 8.4.4.3
    since: cor2

  - id: double-quotes/chars-build-a-term
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), X =.. T
    answers:
      - X: n(u, t)
    iso: 8.5.3

  - id: double-quotes/chars-as-operator-names
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("km").
    goal: text(T), op(200, xfx, T), current_op(P, xfx, k), current_op(Q, xfx, m)
    answers: [{P: 200, Q: 200}]
    iso: 8.14.3

  - id: double-quotes/chars-are-no-options
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), write_term(a, T)
    catch: error(domain_error(write_option, _), _)
    iso: 8.14.2.3

  - id: double-quotes/chars-as-result-of-findall
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), findall(X, (X = n ; X = u ; X = t), T)
    succeeds: true
    iso: 8.10.1

  - id: double-quotes/chars-subsumed-by-a-partial-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: |-
      text(T), subsumes_term([n|_], T), \+ subsumes_term(T, [n|_]), unify_with_occurs_check([_|X], T),
      term_variables(T, [])
    answers:
      - X: |-
          [u, t]
    iso: 8.2.4
    since: cor2

  - id: double-quotes/chars-for-atom-and-number
    program: |
      :- set_prolog_flag(double_quotes, chars).
      texts("nut", "42").
    goal: texts(A, B), atom_chars(X, A), atom_chars(nut, A), number_chars(Y, B)
    answers: [{X: nut, Y: 42}]
    iso: 8.16.4

  - id: double-quotes/chars-are-no-codes
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), atom_codes(_, T)
    one_of:
      - catch: error(type_error(integer, n), _)
      - catch: error(representation_error(character_code), _)
    iso: 8.16.5.3
    since: cor2

  - id: double-quotes/codes-are-no-chars
    program: |
      :- set_prolog_flag(double_quotes, codes).
      text("nut").
    goal: text(T), atom_chars(_, T)
    catch: error(type_error(character, 110), _)
    iso: 8.16.4.3

  - id: double-quotes/chars-are-no-part-of-an-atom
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), sub_atom(walnut, _, _, _, T)
    catch: error(type_error(atom, [n, u, t]), _)
    iso: 8.16.3.3

  - id: double-quotes/chars-do-not-join-as-atoms
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), atom_concat(wal, T, _)
    catch: error(type_error(atom, [n, u, t]), _)
    iso: 8.16.2.3

  - id: double-quotes/one-char-list-is-no-character
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("k").
    goal: text(T), char_code(T, _)
    catch: error(type_error(character, [k]), _)
    iso: 8.16.6.3

  - id: double-quotes/chars-are-written-as-a-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("nut").
    goal: text(T), write(T), writeq(T)
    succeeds: true
    output: "[n,u,t][n,u,t]"
    iso: 7.10.5

  - id: double-quotes/empty-chars-are-the-empty-list
    program: |
      :- set_prolog_flag(double_quotes, chars).
      text("").
    goal: text(T), T == [], atom_length(T, N)
    answers: [{N: 2}]
    iso: 6.3.7

  - id: double-quotes/atom-is-the-same-atom
    program: |
      :- set_prolog_flag(double_quotes, atom).
      texts("nut", "", "[]").
    goal: texts(A, B, C), A == nut, B == '', C == []
    succeeds: true
    iso: 6.3.7

  - id: double-quotes/chars-and-codes-differ
    goal: atom_chars(nut, A), atom_codes(nut, B), A \= B, A \== B, B @< A
    succeeds: true
    iso: 6.3.7

  - id: double-quotes/atom-as-functor
    input: |
      "box"(1).
    goal: set_prolog_flag(double_quotes, atom), read(T)
    one_of:
      - answers: [{T: box(1)}]
      - catch: error(syntax_error(_), _)
    iso: 6.3.7
    since: cor1
    note: It is disputed whether double quotes that stand for an atom can name a functor or an operator.

  - id: double-quotes/atom-as-infix-operator
    input: |
      7 "mod" 2.
    goal: set_prolog_flag(double_quotes, atom), read(T)
    one_of:
      - answers: [{T: 7 mod 2}]
      - catch: error(syntax_error(_), _)
    iso: 6.3.7
    since: cor1
    note: It is disputed whether double quotes that stand for an atom can name a functor or an operator.

  - id: double-quotes/operator-atom-as-operand
    input: |
      X = "mod".
    goal: set_prolog_flag(double_quotes, atom), read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.7
    since: cor1

  - id: double-quotes/flag-changes-between-reads
    input: |
      "k". "k". "k".
    goal: |-
      set_prolog_flag(double_quotes, codes), read(X), set_prolog_flag(double_quotes, chars), read(Y),
      set_prolog_flag(double_quotes, atom), read(Z)
    answers:
      - X: |-
          [107]
        Y: |-
          [k]
        Z: k
    iso: 6.3.7

  - id: double-quotes/flag-does-not-change-conversions
    goal: set_prolog_flag(double_quotes, atom), atom_chars(ok, X), atom_codes(ok, Y), number_codes(7, Z)
    answers:
      - X: |-
          [o, k]
        Y: |-
          [111, 107]
        Z: |-
          [55]
    iso: 6.3.7
