cases:
  - id: grammar_rule/lists-come-last
    program: |
      pair(X, Y) --> [X, Y].
    goal: pair(X, Y, [a, b, c], R)
    answers:
      - X: a
        Y: b
        R: |-
          [c]
    part: dcg

  - id: grammar_rule/defines-the-longer-predicate
    program: |
      pair(X, Y) --> [X, Y].
    goal: current_predicate(pair/N)
    answers: [{N: 4}]
    part: dcg

  - id: grammar_rule/head-alone-is-not-defined
    program: |
      greeting --> [hi].
    goal: greeting
    catch: error(existence_error(procedure, greeting/0), _)
    part: dcg

  - id: grammar_rule/rules-in-order
    program: |
      digit(1) --> [one].
      digit(2) --> [two].
    goal: phrase(digit(D), L)
    answers:
      - D: 1
        L: |-
          [one]
      - D: 2
        L: |-
          [two]
    part: dcg

  - id: grammar_rule/rules-and-clauses-mix
    program: |
      digit --> [1].
      digit([2|R], R).
      digit --> [3].
    goal: phrase(digit, L)
    answers:
      - L: |-
          [1]
      - L: |-
          [2]
      - L: |-
          [3]
    part: dcg

  - id: grammar_rule/recursion-generates
    program: |
      many --> [].
      many --> [x], many.
    goal: phrase(many, L)
    answers:
      - L: |-
          []
      - L: |-
          [x]
      - L: |-
          [x, x]
    more: true
    part: dcg

  - id: grammar_rule/recursion-parses
    program: |
      nest(0) --> [].
      nest(s(N)) --> [l], nest(N), [r].
    goal: phrase(nest(N), [l, l, r, r])
    answers: [{N: s(s(0))}]
    part: dcg

  - id: grammar_rule/long-input
    program: |
      fill(0) --> !.
      fill(N) --> [x], {M is N - 1}, fill(M).
      count(N, T) --> [_], !, {M is N + 1}, count(M, T).
      count(T, T) --> [].
    goal: \+ \+ (phrase(fill(20000), L), phrase(count(0, 20000), L))
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
    part: dcg

  - id: grammar_rule/operator-as-the-head
    program: |
      X + Y --> [X, plus, Y].
    goal: phrase(a + b, L)
    answers:
      - L: |-
          [a, plus, b]
    part: dcg

  - id: grammar_rule/name-of-a-built-in-with-another-arity
    program: |
      atom(X) --> [X].
    goal: phrase(atom(X), [k])
    answers: [{X: k}]
    part: dcg

  - id: grammar_rule/procedure-is-static
    program: |
      word --> [a].
    goal: assertz(word(_, _))
    catch: error(permission_error(modify, static_procedure, word/2), _)
    part: dcg

  - id: grammar_rule/unknown-non-terminal-in-a-body
    program: |
      word --> [a], nowhere.
    goal: phrase(word, [a])
    one_of:
      - catch: error(existence_error(procedure, nowhere/2), _)
      - catch: error(existence_error(_, nowhere//0), _)
    part: dcg

  - id: grammar_rule/asserted-rule-is-not-expanded
    goal: catch(assertz((word --> [a])), error(permission_error(_, _, _), _), true), word([a], [])
    catch: error(existence_error(procedure, word/2), _)
    part: dcg

  - id: grammar_rule/read-rule-is-not-expanded
    input: |
      word --> [a].
    goal: read(T)
    answers:
      - T: (word --> [a])
    part: dcg

  - id: grammar_rule/rule-in-an-included-text
    program: |
      :- include('rules.pl').
    files:
      rules.pl: |
        word --> [a].
    goal: phrase(word, L)
    answers:
      - L: |-
          [a]
    part: dcg

  - id: grammar_rule/dynamic-by-its-predicate-indicator
    program: |
      :- dynamic(word/2).
      word --> [a].
    goal: assertz(word([b|R], R)), phrase(word, L)
    answers:
      - L: |-
          [a]
      - L: |-
          [b]
    part: dcg

  - id: grammar_rule/dynamic-by-its-non-terminal-indicator
    program: |
      :- dynamic(word//1).
      word(a) --> [a].
    goal: assertz(word(b, [b|R], R)), phrase(word(X), _)
    answers: [{X: a}, {X: b}]
    part: dcg

  - id: grammar_rule/dynamic-non-terminal-without-rules-fails
    program: |
      :- dynamic(word//0).
    goal: phrase(word, _)
    fails: true
    part: dcg

  - id: grammar_rule/discontiguous-by-its-non-terminal-indicator
    program: |
      :- discontiguous(word//0).
      word --> [a].
      other --> [].
      word --> [b].
    goal: phrase(word, L)
    answers:
      - L: |-
          [a]
      - L: |-
          [b]
    part: dcg

  - id: grammar_rule/multifile-by-its-non-terminal-indicator
    program: |
      :- multifile(word//0).
      word --> [a].
    goal: phrase(word, L)
    answers:
      - L: |-
          [a]
    part: dcg

  - id: grammar_rule/unbound-head
    program: |
      _ --> [a].
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/number-as-head
    program: |
      7 --> [a].
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/head-becomes-a-built-in
    program: |
      atom_length --> [a].
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/number-as-body
    program: |
      word --> 7.
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/number-within-the-body
    program: |
      word --> [a], ( [b] ; 7 ).
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/number-in-braces
    program: |
      word --> [a], {7}.
    goal: phrase(word, [a])
    one_of:
      - load_error: true
      - catch: error(existence_error(_, _), _)
      - catch: error(type_error(callable, _), _)
    part: dcg
    note: The error may come when the rule is loaded or when it is called.

  - id: grammar_rule/improper-terminals
    program: |
      word --> [a|b].
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/partial-terminals
    program: |
      word(T) --> [a|T].
    goal: true
    load_error: true
    part: dcg

  - id: grammar_rule/arrow-cannot-be-asserted
    goal: asserta((greeting --> [hello]))
    catch: error(permission_error(modify, static_procedure, (-->)/2), _)
    part: dcg
    note: A processor that has grammar rules keeps (-->)/2 for itself.

  - id: grammar_rule/arrow-cannot-be-inspected
    goal: clause((greeting --> _), _)
    catch: error(permission_error(access, private_procedure, (-->)/2), _)
    part: dcg
    note: A processor that has grammar rules keeps (-->)/2 for itself.
