cases:
  - id: functor/all-unbound
    goal: functor(_, _, _)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/unbound-name
    goal: functor(_, _, 2)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/unbound-name-with-arity-zero
    goal: functor(_, _, 0)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/unbound-arity
    goal: functor(_, box, _)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/unbound-arity-with-number-name
    goal: functor(_, 8, _)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/compound-name
    goal: functor(_, box(1), 2)
    catch: error(type_error(atomic, box(1)), _)
    iso: 8.5.1.3

  - id: functor/compound-name-with-arity-zero
    goal: functor(_, [box], 0)
    catch: error(type_error(atomic, [box]), _)
    iso: 8.5.1.3

  - id: functor/integer-name-with-arguments
    goal: functor(_, 8, 2)
    catch: error(type_error(atom, 8), _)
    iso: 8.5.1.3

  - id: functor/float-name-with-arguments
    goal: functor(_, 0.5, 3)
    catch: error(type_error(atom, 0.5), _)
    iso: 8.5.1.3

  - id: functor/atom-arity
    goal: functor(_, box, two)
    catch: error(type_error(integer, two), _)
    iso: 8.5.1.3

  - id: functor/whole-float-arity
    goal: functor(_, box, 2.0)
    catch: error(type_error(integer, 2.0), _)
    iso: 8.5.1.3

  - id: functor/arity-is-not-evaluated
    goal: functor(_, box, 1 + 1)
    catch: error(type_error(integer, 1 + 1), _)
    iso: 8.5.1.3

  - id: functor/negative-arity
    goal: functor(_, box, -2)
    catch: error(domain_error(not_less_than_zero, -2), _)
    iso: 8.5.1.3

  - id: functor/arity-above-max-arity
    goal: current_prolog_flag(max_arity, M), N is M + 1, functor(_, box, N)
    requires: {max_arity: at_most(1000000)}
    catch: error(representation_error(max_arity), _)
    iso: 8.5.1.3

  - id: functor/arity-equal-to-max-arity
    goal: functor(T, box, 255), arg(255, T, _)
    requires: {max_arity: 255}
    succeeds: true
    iso: 8.5.1.1

  - id: functor/number-name-with-arity-zero
    goal: functor(T, -8, 0)
    answers: [{T: -8}]
    iso: 8.5.1.1

  - id: functor/arguments-are-distinct-variables
    goal: functor(T, duo, 2), T = duo(A, B), A \== B
    succeeds: true
    iso: 8.5.1.1

  - id: functor/bound-term-with-other-arity
    goal: functor(box(1), box, 0)
    fails: true
    iso: 8.5.1.1

  - id: functor/empty-list-as-name
    goal: functor(T, [], 1), functor(T, N, A), N == []
    answers: [{A: 1}]
    iso: 8.5.1.1

  - id: functor/list-cell-is-dot
    goal: functor([a, b, c], N, A), N == '.'
    answers: [{A: 2}]
    iso: 8.5.1.1

  - id: functor/in-loaded-clause-with-unused-results
    program: |
      has_functor(T) :- functor(T, _, _).
    goal: has_functor(_)
    catch: error(instantiation_error, _)
    iso: 8.5.1.3

  - id: functor/unbound-name-and-negative-arity
    goal: functor(_, _, -2)
    one_of:
      - catch: error(instantiation_error, _)
      - catch: error(domain_error(not_less_than_zero, -2), _)
    iso: 8.5.1.3

  - id: functor/built-sum-can-be-evaluated
    goal: functor(Sum, +, 2), arg(1, Sum, 3), arg(2, Sum, 4), Total is Sum
    answers: [{ Total: 7 }]
    iso: 8.5.1
