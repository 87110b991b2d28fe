# Ordered sets and association lists.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: ord_union/overlapping
    goal: ord_union([a, c], [b, c], S)
    answers: [{ S: "[a,b,c]" }]

  - id: ord_union/unordered-list
    goal: ord_union([c, a], [b], S)
    observe: true

  - id: ord_union/atom-for-the-first-set
    goal: ord_union(oak, [a], S)
    observe: true

  - id: ord_union/atom-for-the-second-set
    goal: ord_union([a], oak, S)
    observe: true

  - id: ord_union/unbound-set
    goal: once(ord_union(_, [a], S))
    observe: true

  - id: ord_subtract/some-removed
    goal: ord_subtract([a, b, c], [b, d], S)
    answers: [{ S: "[a,c]" }]

  - id: ord_subtract/unordered-list
    goal: ord_subtract([c, a], [a], S)
    observe: true

  - id: ord_subtract/atom-for-the-first-set
    goal: ord_subtract(oak, [a], S)
    observe: true

  - id: ord_subtract/atom-for-the-second-set
    goal: ord_subtract([a], oak, S)
    observe: true

  - id: empty_assoc/its-form
    goal: empty_assoc(A)
    observe: true

  - id: empty_assoc/empty-list
    goal: empty_assoc([])
    observe: true

  - id: put_assoc/its-form
    goal: empty_assoc(E), put_assoc(k, E, 1, A)
    observe: true

  - id: put_assoc/atom-for-an-assoc
    goal: put_assoc(k, oak, 1, A)
    observe: true

  - id: put_assoc/unbound-assoc
    goal: once(put_assoc(k, _, 1, A))
    observe: true

  - id: put_assoc/replaces-a-value
    goal: findall(V, (empty_assoc(E), put_assoc(k, E, 1, A), put_assoc(k, A, 2, B), get_assoc(k, B, V)), Vs)
    answers: [{ Vs: "[2]" }]

  - id: get_assoc/missing-key
    goal: empty_assoc(E), get_assoc(k, E, V)
    fails: true

  - id: get_assoc/atom-for-an-assoc
    goal: get_assoc(k, oak, V)
    observe: true

  - id: get_assoc/list-of-pairs-for-an-assoc
    goal: get_assoc(k, [k-1], V)
    observe: true

  - id: get_assoc/unbound-assoc
    goal: once(get_assoc(k, _, V))
    observe: true
    timeout: 2

  - id: get_assoc/unbound-key
    goal: findall(K-V, (list_to_assoc([k-1], A), get_assoc(K, A, V)), Ps)
    observe: true

  - id: assoc_to_list/in-order-of-keys
    goal: findall(L, (list_to_assoc([k-1, j-2], A), assoc_to_list(A, L)), Ls)
    answers: [{ Ls: "[[j-2,k-1]]" }]

  - id: assoc_to_list/atom-for-an-assoc
    goal: assoc_to_list(oak, L)
    observe: true

  - id: list_to_assoc/repeated-key
    goal: list_to_assoc([k-1, k-2], _)
    observe: true

  - id: list_to_assoc/atom-among-the-pairs
    goal: list_to_assoc([oak], A)
    observe: true

  - id: list_to_assoc/atom-for-a-list
    goal: list_to_assoc(oak, A)
    observe: true
