# Predicates that call a goal.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: forall/all-hold
    goal: forall((X = 1 ; X = 2), X > 0)
    succeeds: true

  - id: forall/one-does-not-hold
    goal: forall((X = 1 ; X = 0), X > 0)
    fails: true

  - id: forall/no-solutions
    goal: forall(fail, fail)
    succeeds: true

  - id: forall/binds-nothing
    goal: forall(X = 1, Y = 2)
    succeeds: true

  - id: forall/unbound-condition
    goal: forall(_, true)
    catch: error(instantiation_error, _)

  - id: forall/unbound-action
    goal: forall(true, _)
    catch: error(instantiation_error, _)

  - id: forall/number-as-the-condition
    goal: forall(1, true)
    observe: true

  - id: forall/number-as-an-unreached-action
    goal: forall(fail, 1)
    observe: true

  - id: common_maplist/number-as-the-goal
    goal: maplist(1, [a])
    observe: true

  - id: common_maplist/unbound-goal
    goal: maplist(_, [a])
    catch: error(instantiation_error, _)

  - id: common_maplist/unbound-goal-and-no-elements
    goal: maplist(_, [])
    observe: true

  - id: common_maplist/unknown-predicate
    goal: maplist(no_such_thing, [a])
    observe: true
    tags: [everyday]

  - id: common_maplist/atom-for-a-list
    goal: maplist(atom, oak)
    observe: true

  - id: common_maplist/atom-for-the-second-list
    goal: maplist(=, [a], oak)
    observe: true

  - id: common_foldl/number-as-the-goal
    goal: foldl(1, [a], 0, X)
    observe: true

  - id: common_foldl/unbound-goal
    goal: foldl(_, [a], 0, X)
    catch: error(instantiation_error, _)

  - id: common_foldl/atom-for-a-list
    goal: foldl(atom_concat, oak, '', X)
    observe: true

  - id: common_foldl/lists-of-other-lengths
    goal: foldl(sub_atom(abc), [0], [], 1, X)
    fails: true

  - id: common_findall/with-a-tail
    goal: findall(X, (X = a ; X = b), L, [c])
    answers: [{ L: "[a,b,c]" }]

  - id: common_findall/unbound-tail
    goal: findall(X, X = a, L, T)
    answers: [{ L: "[a|_A]", T: "_A" }]

  - id: common_findall/atom-for-the-tail
    goal: findall(X, X = a, L, oak)
    observe: true

  - id: common_findall/atom-for-the-list
    goal: findall(X, X = a, oak, [])
    observe: true

  - id: common_findall/unbound-goal-and-a-tail
    goal: findall(_, _, L, [])
    catch: error(instantiation_error, _)

  - id: common_findall/number-as-the-goal-and-a-tail
    goal: findall(_, 1, L, [])
    catch: error(type_error(callable, 1), _)

  - id: common_phrase/number-as-the-body
    goal: phrase(1, [])
    observe: true

  - id: common_phrase/unbound-body
    goal: phrase(_, [])
    catch: error(instantiation_error, _)

  - id: common_phrase/atom-for-a-list
    goal: phrase([], oak)
    observe: true

  - id: common_phrase/unknown-non-terminal
    goal: phrase(no_such_thing, [a])
    observe: true

  - id: common_phrase/double-quoted-input
    goal: phrase([a, b], "ab")
    observe: true

  - id: expand_term/plain-clause
    goal: expand_term((a :- b), X)
    observe: true

  - id: expand_term/unbound-term
    goal: expand_term(T, X)
    observe: true

  - id: expand_term/rule-with-a-terminal
    goal: expand_term((a --> [b]), X)
    observe: true

  - id: expand_term/number-as-the-head
    goal: expand_term((1 --> [b]), X)
    observe: true

  - id: expand_term/number-as-the-body
    goal: expand_term((a --> 1), X)
    observe: true

  - id: freeze/wakes-on-binding
    goal: freeze(X, Y = woken), X = 1
    answers: [{ X: 1, Y: woken }]

  - id: freeze/bound-already
    goal: freeze(1, Y = woken)
    answers: [{ Y: woken }]

  - id: freeze/failing-goal
    goal: freeze(X, fail), X = 1
    fails: true

  - id: freeze/number-as-the-goal
    goal: freeze(X, 1), X = 1
    observe: true

  - id: freeze/unbound-goal
    goal: freeze(X, _), X = 1
    observe: true

  - id: freeze/error-in-the-goal
    goal: freeze(X, _ is X + 1), X = oak
    observe: true

  - id: time/unbound-goal
    goal: time(_)
    observe: true

  - id: time/number-as-the-goal
    goal: time(1)
    observe: true
