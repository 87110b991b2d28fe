# Copying, naming, joining, reading and printing terms.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: common_copy_term/double-quoted-text
    goal: copy_term("ab", X)
    observe: true

  - id: common_copy_term/plain-term-has-no-goals
    goal: copy_term(f(X, X), C, Gs)
    answers: [{ C: "f(_A,_A)", Gs: "[]" }]

  - id: common_copy_term/atom-for-the-goals
    goal: copy_term(a, C, oak)
    observe: true

  - id: common_copy_term/goals-of-a-frozen-variable
    goal: findall(Gs, (freeze(X, true), copy_term(X, _, Gs)), All)
    observe: true

  - id: copy_term_nat/shared-variables
    goal: copy_term_nat(f(X, Y, X), C)
    answers: [{ C: "f(_A,_,_A)" }]

  - id: copy_term_nat/other-term
    goal: copy_term_nat(a, b)
    fails: true

  - id: copy_term_nat/drops-a-frozen-goal
    goal: findall(Z, (freeze(X, Z = woken), copy_term_nat(X, Y), Y = 1), Zs)
    answers: [{ Zs: "[_]" }]

  - id: numbervars/counts-the-variables
    goal: numbervars(f(X, Y, X), 0, End)
    answers: [{ X: "'$VAR'(0)", Y: "'$VAR'(1)", End: 2 }]

  - id: numbervars/unbound-start
    goal: numbervars(f(_), _, End)
    catch: error(instantiation_error, _)

  - id: numbervars/atom-for-the-start
    goal: numbervars(f(_), zero, End)
    catch: error(type_error(integer, zero), _)

  - id: numbervars/float-for-the-start
    goal: numbervars(f(_), 0.0, End)
    observe: true

  - id: numbervars/negative-start
    goal: numbervars(f(X), -1, End)
    observe: true

  - id: numbervars/atom-for-the-end
    goal: numbervars(f(_), 0, one)
    observe: true

  - id: term_hash/same-for-equal-terms
    goal: \+ \+ (term_hash(f(a), A), term_hash(f(a), B), integer(A), A == B)
    succeeds: true

  - id: term_hash/term-with-a-variable
    goal: \+ \+ (term_hash(f(_), H), var(H))
    observe: true

  - id: term_hash/atom-for-the-hash
    goal: term_hash(a, oak)
    observe: true

  - id: atomic_list_concat/atoms-and-numbers
    goal: atomic_list_concat([a, 1, 2.5], A)
    observe: true

  - id: atomic_list_concat/empty-list
    goal: atomic_list_concat([], A)
    observe: true

  - id: atomic_list_concat/unbound-element
    goal: atomic_list_concat([a, _], A)
    observe: true

  - id: atomic_list_concat/unbound-element-of-a-known-whole
    goal: atomic_list_concat([a, X], ab)
    observe: true

  - id: atomic_list_concat/compound-element
    goal: atomic_list_concat([a, f(x)], A)
    observe: true

  - id: atomic_list_concat/atom-for-a-list
    goal: atomic_list_concat(oak, A)
    observe: true

  - id: atomic_list_concat/number-for-the-whole
    goal: atomic_list_concat([1, 2], 12)
    observe: true

  - id: atomic_list_concat/with-a-separator
    goal: atomic_list_concat([a, b], '-', A)
    observe: true

  - id: atomic_list_concat/splitting
    goal: atomic_list_concat(L, '-', 'a-1-')
    observe: true
    tags: [everyday]

  - id: atomic_list_concat/splitting-at-nothing
    goal: atomic_list_concat(L, '', ab)
    observe: true

  - id: atomic_list_concat/unbound-separator
    goal: atomic_list_concat([a, b], _, A)
    observe: true

  - id: atomic_list_concat/compound-separator
    goal: atomic_list_concat([a, b], f(x), A)
    observe: true

  - id: read_from_chars/characters
    goal: read_from_chars([f, '(', a, ')', '.'], T)
    answers: [{ T: "f(a)" }]

  - id: read_from_chars/codes
    goal: read_from_chars([97, 46], T)
    observe: true

  - id: read_from_chars/no-full-stop
    goal: read_from_chars([a], T)
    observe: true

  - id: read_from_chars/unfinished-term
    goal: read_from_chars([f, '(', '.'], T)
    observe: true

  - id: read_from_chars/no-text
    goal: read_from_chars([], T)
    answers: [{ T: end_of_file }]

  - id: read_from_chars/unbound-text
    goal: read_from_chars(_, T)
    observe: true

  - id: read_from_chars/compound-for-the-text
    goal: read_from_chars(f(x), T)
    observe: true

  - id: portray_clause/fact
    goal: portray_clause(tree('Oak', [1, 2]))
    observe: true

  - id: portray_clause/rule
    goal: portray_clause((a(X, _) :- b(X), c))
    observe: true

  - id: portray_clause/branches
    goal: portray_clause((a :- b -> c ; d))
    observe: true

  - id: portray_clause/unbound-clause
    goal: portray_clause(_)
    observe: true

  - id: portray_clause/number
    goal: portray_clause(1)
    observe: true

  - id: common_format/text-that-is-a-number
    goal: format(1, [])
    observe: true

  - id: common_format/bare-argument
    goal: format('~w', oak)
    observe: true
    tags: [everyday]

  - id: common_format/unbound-arguments
    goal: format('~a', _)
    observe: true
