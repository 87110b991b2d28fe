# Compilers expand these built-ins in place, so that a clause body does not run the code that call/1 does.
cases:
  - id: compiled_inline/two-new-variables
    program: |
      probe(X) :- A = B, B = bound, X = A.
    goal: probe(X)
    answers: [{X: bound}]
    iso: 8.2.1.1

  - id: asserted_inline/two-new-variables
    goal: |-
      assertz((probe(X) :- A = B, B = bound, X = A)),
      probe(X)
    answers: [{X: bound}]
    iso: 8.2.1.1

  - id: compiled_inline/new-variable-with-itself
    program: |
      probe(X) :- A = A, X = box(A).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 8.2.1.1

  - id: asserted_inline/new-variable-with-itself
    goal: |-
      assertz((probe(X) :- A = A, X = box(A))),
      probe(X)
    answers:
      - X: box(_)
    iso: 8.2.1.1

  - id: compiled_inline/two-void-variables
    program: |
      probe(done) :- _ = _.
    goal: probe(X)
    answers: [{X: done}]
    iso: 8.2.1.1

  - id: compiled_inline/void-variable-and-a-structure
    program: |
      probe(X) :- _ = f(A, B), A = 1, X = A-B.
    goal: probe(X)
    answers:
      - X: 1-_
    iso: 8.2.1.1

  - id: compiled_inline/chain-of-new-variables
    program: |
      probe(X) :- A = B, C = D, B = C, keep(A), X = [A, B, C, D].
      keep(_).
    goal: probe(X)
    answers:
      - X: |-
          [A, A, A, A]
    iso: 8.2.1.1

  - id: compiled_inline/structure-on-the-left
    program: |
      probe(X) :- f(A, g(B)) = T, A = 1, B = 2, X = T.
    goal: probe(X)
    answers:
      - X: f(1, g(2))
    iso: 8.2.1.1

  - id: compiled_inline/two-structures
    program: |
      probe(A-B) :- f(A, g(2), C) = f(1, g(B), C).
    goal: probe(X)
    answers:
      - X: 1-2
    iso: 8.2.1.1

  - id: asserted_inline/two-structures
    goal: |-
      assertz((probe(A-B) :- f(A, g(2), C) = f(1, g(B), C))),
      probe(X)
    answers:
      - X: 1-2
    iso: 8.2.1.1

  - id: compiled_inline/two-structures-that-clash
    program: |
      probe(first) :- f(_, a) = f(_, b).
      probe(second) :- f(a) = f(a, a).
      probe(third) :- f(a) = g(a).
      probe(last).
    goal: probe(X)
    answers: [{X: last}]
    iso: 8.2.1.1

  - id: compiled_inline/two-constants
    program: |
      probe(a) :- a = a.
      probe(b) :- a = b.
      probe(c) :- 1 = 1.0.
      probe(d) :- 2.5 = 2.5.
      probe(e) :- 1 = '1'.
      probe(f) :- a = a(_).
    goal: probe(X)
    answers: [{X: a}, {X: d}]
    iso: 8.2.1.1

  - id: compiled_inline/clash-through-a-new-variable
    program: |
      probe :- f(A, A) = f(1, 2).
    goal: probe
    fails: true
    iso: 8.2.1.1

  - id: compiled_inline/variable-given-two-values
    program: |
      probe :- A = 1, A = 2.
    goal: probe
    fails: true
    iso: 8.2.1.1

  - id: compiled_inline/argument-unified-twice
    program: |
      probe(X) :- X = f(A, _), X = f(1, A).
    goal: probe(X)
    answers:
      - X: f(1, 1)
    iso: 8.2.1.1

  - id: compiled_inline/argument-unified-after-a-test
    program: |
      probe(X) :- var(X), X = bound.
    goal: probe(X)
    answers: [{X: bound}]
    iso: 8.2.1.1

  - id: asserted_inline/argument-unified-after-a-test
    goal: |-
      assertz((probe(X) :- var(X), X = bound)),
      probe(X)
    answers: [{X: bound}]
    iso: 8.2.1.1

  - id: compiled_inline/argument-unified-after-a-cut
    program: |
      gate(X) :- !, X = a.
      gate(b).
    goal: gate(b)
    fails: true
    iso: 8.2.1.1

  - id: compiled_inline/argument-unified-after-output
    program: |
      gate(X) :- write(ran), X = a.
    goal: gate(b)
    fails: true
    output: ran
    iso: 8.2.1.1

  - id: compiled_inline/argument-unified-and-passed-on
    program: |
      gate(T, X) :- T = f(A), alike(X, T-A).
      alike(X, X).
    goal: gate(f(1), X)
    answers:
      - X: f(1)-1
    iso: 8.2.1.1

  - id: compiled_inline/arguments-unified-with-each-other
    program: |
      gate(A, B, C) :- A = B, B = f(C).
    goal: gate(X, Y, 1)
    answers:
      - X: f(1)
        Y: f(1)
    iso: 8.2.1.1

  - id: compiled_inline/first-goal-selects-the-clause
    program: |
      gate(K, X) :- K = a, X = 1.
      gate(K, X) :- f(_) = K, X = 2.
      gate(K, X) :- K = a, X = 3.
    goal: gate(a, X)
    answers: [{X: 1}, {X: 3}]
    iso: 8.2.1.1

  - id: compiled_inline/not-unifiable-binds-nothing
    program: |
      probe(X) :- f(X, a) \= f(1, b).
    goal: probe(X)
    answers: [{X: _}]
    iso: 8.2.3.1

  - id: asserted_inline/not-unifiable-binds-nothing
    goal: |-
      assertz((probe(X) :- f(X, a) \= f(1, b))),
      probe(X)
    answers: [{X: _}]
    iso: 8.2.3.1

  - id: compiled_inline/not-unifiable-with-a-new-variable
    program: |
      probe :- _ \= a.
    goal: probe
    fails: true
    iso: 8.2.3.1

  - id: compiled_inline/not-unifiable-leaves-a-new-variable-unbound
    program: |
      probe(X) :- f(A, A) \= f(1, 2), X = box(A).
    goal: probe(X)
    answers:
      - X: box(_)
    iso: 8.2.3.1

  - id: compiled_inline/occurs-check-with-a-new-variable
    program: |
      probe :- unify_with_occurs_check(A, f(A)).
    goal: probe
    fails: true
    iso: 8.2.2.1

  - id: compiled_inline/identity-of-new-variables
    program: |
      probe(a) :- A == A.
      probe(b) :- _ == _.
      probe(c) :- A \== A.
      probe(d) :- _ \== _.
      probe(e) :- _ == a.
    goal: probe(X)
    answers: [{X: a}, {X: d}]
    iso: 8.4.1.1

  - id: asserted_inline/identity-of-new-variables
    goal: |-
      assertz((probe(a) :- A == A)),
      assertz((probe(b) :- _ == _)),
      assertz((probe(c) :- A \== A)),
      assertz((probe(d) :- _ \== _)),
      assertz((probe(e) :- _ == a)),
      probe(X)
    answers: [{X: a}, {X: d}]
    iso: 8.4.1.1

  - id: compiled_inline/identity-with-constants
    program: |
      kind(T, atom) :- T == a.
      kind(T, integer) :- T == 1.
      kind(T, float) :- 1.0 == T.
      kind(T, nil) :- T == [].
      kind(T, compound) :- T == f(1).
      probe(K) :- among(T, [f(1), _, [], 1.0, 1, a]), kind(T, K).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: compound}, {X: nil}, {X: float}, {X: integer}, {X: atom}]
    iso: 8.4.1.1

  - id: compiled_inline/term-order-of-literals
    program: |
      probe(a) :- _ @< 1.
      probe(b) :- a @> f(a).
      probe(c) :- f(b) @>= f(a).
      probe(d) :- a @=< 1.
    goal: probe(X)
    answers: [{X: a}, {X: c}]
    iso: 8.4.1.1

  - id: compiled_inline/compare-into-a-new-variable
    program: |
      probe([A, B, C]) :- compare(P, 1, 2), compare(Q, f(V), f(V)), compare(R, b, a), [A, B, C] = [P, Q, R].
    goal: probe(X)
    answers:
      - X: |-
          [<, =, >]
    iso: 8.4.2.1
    since: cor2

  - id: compiled_inline/type-tests-of-a-new-variable
    program: |
      probe(var) :- var(_).
      probe(nonvar) :- nonvar(_).
      probe(atom) :- atom(_).
      probe(number) :- number(_).
      probe(atomic) :- atomic(_).
      probe(compound) :- compound(_).
      probe(integer) :- integer(_).
      probe(float) :- float(_).
    goal: probe(X)
    answers: [{X: var}]
    iso: 8.3.1.1

  - id: asserted_inline/type-tests-of-a-new-variable
    goal: |-
      assertz((probe(var) :- var(_))),
      assertz((probe(nonvar) :- nonvar(_))),
      assertz((probe(atom) :- atom(_))),
      assertz((probe(number) :- number(_))),
      assertz((probe(atomic) :- atomic(_))),
      assertz((probe(compound) :- compound(_))),
      assertz((probe(integer) :- integer(_))),
      assertz((probe(float) :- float(_))),
      probe(X)
    answers: [{X: var}]
    iso: 8.3.1.1

  - id: compiled_inline/variable-is-usable-after-its-type-test
    program: |
      probe(X) :- var(A), A = 1, nonvar(A), X = A.
    goal: probe(X)
    answers: [{X: 1}]
    iso: 8.3.1.1

  - id: compiled_inline/type-tests-of-literals
    program: |
      probe(a) :- atom([]).
      probe(b) :- atom([a]).
      probe(c) :- compound([a]).
      probe(d) :- integer(-1).
      probe(e) :- atomic(f(_)).
      probe(f) :- float(1).
      probe(g) :- var(f(_)).
      probe(h) :- number(1 + 1).
      probe(i) :- compound(-(1)).
    goal: probe(X)
    answers: [{X: a}, {X: c}, {X: d}, {X: i}]
    iso: 8.3.2.1

  - id: compiled_inline/type-tests-of-arguments
    program: |
      kind(T, var) :- var(T).
      kind(T, atom) :- atom(T).
      kind(T, integer) :- integer(T).
      kind(T, float) :- float(T).
      kind(T, number) :- number(T).
      kind(T, atomic) :- atomic(T).
      kind(T, compound) :- compound(T).
      probe(Ks) :- among(T, [_, a, -1, 2.5, f(_), [a]]), findall(K, kind(T, K), Ks).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers:
      - X: |-
          [var]
      - X: |-
          [atom, atomic]
      - X: |-
          [integer, number, atomic]
      - X: |-
          [float, number, atomic]
      - X: |-
          [compound]
      - X: |-
          [compound]
    iso: 8.3.5.1

  - id: compiled_inline/type-test-follows-a-chain-of-bindings
    program: |
      probe(yes) :- alike(A, B), alike(B, C), T = f(A), alike(C, 7), T = f(D), integer(D).
      alike(X, X).
    goal: probe(X)
    answers: [{X: yes}]
    iso: 8.3.3.1

  - id: compiled_inline/type-tests-of-a-big-integer
    program: |
      probe(yes) :- alike(N, 123456789012345678901234567890), integer(N), number(N), atomic(N), \+ compound(N), \+ float(N).
      alike(X, X).
    goal: probe(X)
    requires: {bounded: false}
    answers: [{X: yes}]
    iso: 8.3.3.1

  - id: compiled_inline/functor-builds-and-inspects
    program: |
      probe(T-N-A) :- functor(T, f, 2), functor(g(_), N, A).
    goal: probe(X)
    answers:
      - X: f(_, _)-g-1
    iso: 8.5.1.1

  - id: compiled_inline/arg-of-a-literal
    program: |
      probe(X) :- pick(N), arg(N, f(a, b), X).
      pick(1).
      pick(2).
      pick(3).
    goal: probe(X)
    answers: [{X: a}, {X: b}]
    iso: 8.5.2.1

  - id: compiled_inline/arg-overwrites-nothing
    program: |
      dig(T, X) :- arg(2, T, U), arg(1, U, V), X = T-V.
    goal: dig(f(a, g(b)), X)
    answers:
      - X: f(a, g(b))-b
    iso: 8.5.2.1

  - id: compiled_inline/is-with-a-constant-on-the-left
    program: |
      probe(a) :- 3 is 1 + 2.
      probe(b) :- 3.0 is 1 + 2.
      probe(c) :- three is 1 + 2.
      probe(d) :- 1 + 2 is 1 + 2.
    goal: probe(X)
    answers: [{X: a}]
    iso: 8.6.1.1

  - id: asserted_inline/is-with-a-constant-on-the-left
    goal: |-
      assertz((probe(a) :- 3 is 1 + 2)),
      assertz((probe(b) :- 3.0 is 1 + 2)),
      assertz((probe(c) :- three is 1 + 2)),
      assertz((probe(d) :- 1 + 2 is 1 + 2)),
      probe(X)
    answers: [{X: a}]
    iso: 8.6.1.1

  - id: compiled_inline/is-with-a-bound-result
    program: |
      successor(N, M) :- M is N + 1.
      probe(X) :- among(X, [1, 2, 2.0, two, f(2)]), successor(1, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: 2}]
    iso: 8.6.1.1

  - id: compiled_inline/is-twice-into-one-variable
    program: |
      probe :- A is 1 + 1, A is 1 + 2.
    goal: probe
    fails: true
    iso: 8.6.1.1

  - id: compiled_inline/is-of-a-bare-variable
    program: |
      probe(X) :- alike(E, 2 * 3), X is E.
      alike(X, X).
    goal: probe(X)
    answers: [{X: 6}]
    iso: 8.6.1.1

  - id: asserted_inline/is-of-a-bare-variable
    program: |
      alike(X, X).
    goal: |-
      assertz((probe(X) :- alike(E, 2 * 3), X is E)),
      probe(X)
    answers: [{X: 6}]
    iso: 8.6.1.1

  - id: compiled_inline/variable-bound-to-an-expression-in-the-body
    program: |
      probe(X) :- E = 1 + 2, X is E * E.
    goal: probe(X)
    answers: [{X: 9}]
    iso: 8.6.1.1

  - id: compiled_inline/adding-one-to-any-number
    program: |
      successor(N, M) :- M is N + 1.
      probe(X) :- among(N, [1, 1.5, -1, 2 * 3]), successor(N, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    answers: [{X: 2}, {X: 2.5}, {X: 0}, {X: 7}]
    iso: 8.6.1.1

  - id: compiled_inline/adding-one-crosses-word-sizes
    program: |
      successor(N, M) :- M is N + 1.
      probe(X) :- among(N, [2147483647, 36028797018963967, 1152921504606846975, 9223372036854775807]), successor(N, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    requires: {bounded: false}
    answers: [{X: 2147483648}, {X: 36028797018963968}, {X: 1152921504606846976}, {X: 9223372036854775808}]
    iso: 8.6.1.1

  - id: compiled_inline/subtracting-one-crosses-word-sizes
    program: |
      predecessor(N, M) :- M is N - 1.
      probe(X) :- among(N, [-2147483648, -1152921504606846976, -9223372036854775808]), predecessor(N, X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: probe(X)
    requires: {bounded: false}
    answers: [{X: -2147483649}, {X: -1152921504606846977}, {X: -9223372036854775809}]
    iso: 8.6.1.1

  - id: compiled_inline/neutral-operands-keep-the-type
    program: |
      same_value(N, [A, B, C, D]) :- A is N + 0, B is N * 1, C is N * 1.0, D is N * 0.
    goal: same_value(2, X), same_value(2.5, Y)
    answers:
      - X: |-
          [2, 2, 2.0, 0]
        Y: |-
          [2.5, 2.5, 2.5, 0.0]
    iso: 8.6.1.1

  - id: compiled_inline/division-by-a-power-of-two
    program: |
      halves(N, [Q, M, R]) :- Q is N // 2, M is N mod 4, R is N rem 4.
    goal: halves(-7, X)
    requires: {integer_rounding_function: toward_zero}
    answers:
      - X: |-
          [-3, 1, -3]
    iso: 8.6.1.1

  - id: compiled_inline/operands-keep-their-order
    program: |
      mixed(A, B, [C, D, E, F]) :- C is A - B, D is 10 - A, E is B - (A - (B - 1)), F is A << B.
    goal: mixed(7, 2, X)
    answers:
      - X: |-
          [5, 3, -4, 28]
    iso: 8.6.1.1

  - id: compiled_inline/nested-expression-keeps-its-partial-results
    program: |
      mixed(A, B, X) :- X is ((A + B) * (A - B) - (A * A - B)) * ((B + 1) * (B + 2) - (A - (B - (A - 1)))).
    goal: mixed(5, 3, X)
    answers: [{X: -84}]
    iso: 8.6.1.1

  - id: compiled_inline/operand-is-unchanged-by-evaluation
    program: |
      probe(E-Y) :- alike(E, 2.5), Y is -(E) * 2.
      alike(X, X).
    goal: probe(X)
    answers:
      - X: 2.5-(-5.0)
    iso: 8.6.1.1

  - id: compiled_inline/float-result-survives-later-arithmetic
    program: |
      half(N, box(H)) :- H is N / 2.0.
      probe(A-B) :- half(1, A), half(3, B).
    goal: probe(X)
    answers:
      - X: box(0.5)-box(1.5)
    iso: 8.6.1.1

  - id: compiled_inline/comparisons-of-equal-numbers
    program: |
      holds(A, B, lt) :- A < B.
      holds(A, B, le) :- A =< B.
      holds(A, B, eq) :- A =:= B.
      holds(A, B, ne) :- A =\= B.
      holds(A, B, ge) :- A >= B.
      holds(A, B, gt) :- A > B.
    goal: holds(2, 2.0, X)
    answers: [{X: le}, {X: eq}, {X: ge}]
    iso: 8.7.1.1

  - id: compiled_inline/comparisons-with-a-constant-on-the-left
    program: |
      holds(B, lt) :- 1 < B.
      holds(B, le) :- 1 =< B.
      holds(B, eq) :- 1 =:= B.
      holds(B, ne) :- 1 =\= B.
      holds(B, ge) :- 1 >= B.
      holds(B, gt) :- 1 > B.
    goal: holds(1 + 0.5, X)
    answers: [{X: lt}, {X: le}, {X: ne}]
    iso: 8.7.1.1

  - id: compiled_inline/overlapping-guards-both-hold
    program: |
      side(N, low) :- N =< 0.
      side(N, high) :- N >= 0.
    goal: side(0, X)
    answers: [{X: low}, {X: high}]
    iso: 8.7.1.1

  - id: compiled_inline/new-variable-in-an-expression
    program: |
      probe(X) :- write(ran), X is _ + 1.
    goal: probe(X)
    catch: error(instantiation_error, _)
    output: ran
    iso: 7.9.2

  - id: asserted_inline/new-variable-in-an-expression
    goal: |-
      assertz((probe(X) :- write(ran), X is _ + 1)),
      probe(X)
    catch: error(instantiation_error, _)
    output: ran
    iso: 7.9.2

  - id: compiled_inline/new-variable-as-the-expression
    program: |
      probe(X) :- X is _.
    goal: probe(X)
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/result-inside-its-own-expression
    program: |
      probe :- N is N + 1.
    goal: probe
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/new-variable-in-a-comparison
    program: |
      probe :- _ < 1.
    goal: probe
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: asserted_inline/new-variable-in-a-comparison
    goal: |-
      assertz((probe :- _ < 1)),
      probe
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/new-variable-compared-with-itself
    program: |
      probe :- N =:= N.
    goal: probe
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/unbound-argument-in-a-guard
    program: |
      side(N, low) :- N < 0, !.
      side(_, high).
    goal: side(_, _)
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/variable-unbound-in-one-branch
    program: |
      probe(X) :- (N = 1 ; true), X is N + 1.
    goal: probe(X)
    answers: [{X: 2}]
    catch: error(instantiation_error, _)
    iso: 7.9.2

  - id: compiled_inline/atom-in-an-expression
    program: |
      probe(X) :- write(ran), X is pebble + 1.
    goal: probe(X)
    catch: error(type_error(evaluable, pebble/0), _)
    output: ran
    iso: 7.9.2

  - id: asserted_inline/atom-in-an-expression
    goal: |-
      assertz((probe(X) :- write(ran), X is pebble + 1)),
      probe(X)
    catch: error(type_error(evaluable, pebble/0), _)
    output: ran
    iso: 7.9.2

  - id: compiled_inline/unknown-functor-in-an-expression
    program: |
      probe(X) :- X is 1 + pebble(2, 3).
    goal: probe(X)
    catch: error(type_error(evaluable, pebble/2), _)
    iso: 7.9.2

  - id: asserted_inline/unknown-functor-in-an-expression
    goal: |-
      assertz((probe(X) :- X is 1 + pebble(2, 3))),
      probe(X)
    catch: error(type_error(evaluable, pebble/2), _)
    iso: 7.9.2

  - id: compiled_inline/known-name-with-another-arity
    program: |
      probe(X) :- X is abs(1, 2).
    goal: probe(X)
    catch: error(type_error(evaluable, abs/2), _)
    iso: 7.9.2

  - id: compiled_inline/atom-in-a-comparison
    program: |
      probe :- 1 < pebble.
    goal: probe
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/unreached-non-evaluable-is-no-error
    program: |
      probe(X) :- (true -> X = fine ; X is pebble + 1).
    goal: probe(X)
    answers: [{X: fine}]
    iso: 7.9.2

  - id: asserted_inline/unreached-non-evaluable-is-no-error
    goal: |-
      assertz((probe(X) :- (true -> X = fine ; X is pebble + 1))),
      probe(X)
    answers: [{X: fine}]
    iso: 7.9.2

  - id: compiled_inline/non-evaluable-leaves-the-other-clauses
    program: |
      probe(first).
      probe(X) :- X is pebble.
    goal: probe(X)
    answers: [{X: first}]
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/non-evaluable-is-caught-in-its-own-clause
    program: |
      probe(X) :- catch(_ is pebble(1), error(X, _), true).
    goal: probe(X)
    answers:
      - X: type_error(evaluable, pebble/1)
    iso: 7.9.2

  - id: compiled_inline/atom-argument-plus-zero
    program: |
      same_value(N, M) :- M is N + 0.
    goal: same_value(pebble, _)
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/atom-argument-times-zero
    program: |
      nothing_of(N, M) :- M is 0 * N.
    goal: nothing_of(pebble, _)
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/atom-argument-as-the-expression
    program: |
      value_of(N, M) :- M is N.
    goal: value_of(pebble, _)
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/atom-argument-compared-with-itself
    program: |
      steady(N) :- N =:= N.
    goal: steady(pebble)
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: compiled_inline/constant-division-by-zero
    program: |
      probe(X) :- write(ran), X is 1 // 0.
    goal: probe(X)
    catch: error(evaluation_error(zero_divisor), _)
    output: ran
    iso: 7.9.2

  - id: asserted_inline/constant-division-by-zero
    goal: |-
      assertz((probe(X) :- write(ran), X is 1 // 0)),
      probe(X)
    catch: error(evaluation_error(zero_divisor), _)
    output: ran
    iso: 7.9.2

  - id: compiled_inline/unreached-division-by-zero-is-no-error
    program: |
      probe(fine) :- !.
      probe(X) :- X is 1 mod 0.
    goal: probe(X)
    answers: [{X: fine}]
    iso: 7.9.2

  - id: compiled_inline/unused-result-is-still-evaluated
    program: |
      probe :- alike(N, 0), _ is 1 // N.
      alike(X, X).
    goal: probe
    catch: error(evaluation_error(zero_divisor), _)
    iso: 7.9.2

  - id: asserted_inline/unused-result-is-still-evaluated
    program: |
      alike(X, X).
    goal: |-
      assertz((probe :- alike(N, 0), _ is 1 // N)),
      probe
    catch: error(evaluation_error(zero_divisor), _)
    iso: 7.9.2

  - id: compiled_inline/evaluated-though-the-left-is-no-number
    program: |
      probe :- pebble is 1 // 0.
    goal: probe
    catch: error(evaluation_error(zero_divisor), _)
    iso: 7.9.2

  - id: compiled_inline/constant-float-where-an-integer-belongs
    program: |
      probe(X) :- X is 2.5 mod 2.
    goal: probe(X)
    catch: error(type_error(integer, 2.5), _)
    iso: 7.9.2

  - id: compiled_inline/float-argument-where-an-integer-belongs
    program: |
      low_bit(N, X) :- X is N /\ 1.
    goal: low_bit(2.5, _)
    catch: error(type_error(integer, 2.5), _)
    iso: 7.9.2

  - id: compiled_inline/overflow-in-a-comparison
    program: |
      vast(N) :- N * N > 0.
    goal: vast(1.0e200)
    catch: error(evaluation_error(float_overflow), _)
    iso: 7.9.2

  - id: compiled_inline/error-before-fail-is-not-dropped
    program: |
      probe :- _ is pebble, fail.
      probe.
    goal: probe
    catch: error(type_error(evaluable, pebble/0), _)
    iso: 7.9.2

  - id: asserted_inline/occurs-check-on-a-new-variable
    goal: assertz((nested(Out) :- unify_with_occurs_check(Self, box(Self)), Out = Self)), \+ \+ nested(_)
    fails: true
    iso: 8.2.2
