# must_be/2, which a library uses to check its arguments.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: must_be/integer-that-is-one
    goal: must_be(integer, 1)
    succeeds: true

  - id: must_be/atom-for-an-integer
    goal: must_be(integer, oak)
    catch: error(type_error(integer, oak), _)

  - id: must_be/float-for-an-integer
    goal: must_be(integer, 1.0)
    catch: error(type_error(integer, 1.0), _)

  - id: must_be/unbound-integer
    goal: must_be(integer, _)
    catch: error(instantiation_error, _)

  - id: must_be/number-for-an-atom
    goal: must_be(atom, 1)
    catch: error(type_error(atom, 1), _)

  - id: must_be/empty-list-for-an-atom
    goal: must_be(atom, [])
    observe: true

  - id: must_be/atom-for-a-list
    goal: must_be(list, oak)
    catch: error(type_error(list, oak), _)

  - id: must_be/partial-list
    goal: must_be(list, [a|_])
    catch: error(instantiation_error, _)

  - id: must_be/atom-among-integers
    goal: must_be(list(integer), [1, oak])
    observe: true

  - id: must_be/atom-for-a-boolean
    goal: must_be(boolean, yes)
    catch: error(type_error(boolean, yes), _)

  - id: must_be/number-for-a-callable-term
    goal: must_be(callable, 1)
    observe: true

  - id: must_be/atom-for-a-variable
    goal: must_be(var, oak)
    observe: true

  - id: must_be/variable-for-nonvar
    goal: must_be(nonvar, _)
    observe: true

  - id: must_be/variable-in-a-ground-term
    goal: must_be(ground, f(_))
    observe: true

  - id: must_be/zero-for-a-positive-integer
    goal: must_be(positive_integer, 0)
    observe: true
    tags: [everyday]

  - id: must_be/negative-for-nonneg
    goal: must_be(nonneg, -1)
    observe: true

  - id: must_be/negative-for-not-less-than-zero
    goal: must_be(not_less_than_zero, -1)
    observe: true

  - id: must_be/outside-a-range
    goal: must_be(between(1, 3), 4)
    observe: true

  - id: must_be/not-one-of
    goal: must_be(oneof([a, b]), c)
    observe: true

  - id: must_be/atom-for-characters
    goal: must_be(chars, oak)
    observe: true

  - id: must_be/unknown-type
    goal: must_be(tree, oak)
    observe: true

  - id: must_be/unbound-type
    goal: must_be(_, oak)
    catch: error(instantiation_error, _)
