# The list predicates that most systems have.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: common_append/two-lists
    goal: append([[a], [b, c]], L)
    answers: [{ L: "[a,b,c]" }]

  - id: common_append/no-lists
    goal: append([], L)
    answers: [{ L: "[]" }]

  - id: common_append/atom-among-the-lists
    goal: append([[a], oak], L)
    observe: true

  - id: common_append/atom-for-the-lists
    goal: append(oak, L)
    observe: true

  - id: common_append/atom-as-the-first-list
    goal: append(oak, [a], L)
    observe: true

  - id: common_append/atom-as-the-second-list
    goal: append([a], oak, L)
    observe: true

  - id: common_append/atom-as-the-whole
    goal: append(X, Y, oak)
    observe: true

  - id: common_append/number-as-a-tail
    goal: append([a|1], [b], L)
    observe: true

  - id: common_length/atom-for-a-list
    goal: length(oak, N)
    observe: true
    tags: [everyday]

  - id: common_length/atom-as-a-tail
    goal: length([a|oak], N)
    observe: true

  - id: common_length/negative-length
    goal: length(L, -2)
    observe: true

  - id: common_length/negative-length-of-a-list
    goal: length([a], -2)
    observe: true

  - id: common_length/atom-for-a-length
    goal: length(L, two)
    observe: true

  - id: common_length/float-for-a-length
    goal: length([a], 1.0)
    observe: true

  - id: common_length/sum-for-a-length
    goal: length(L, 1+1)
    observe: true

  - id: common_member/atom-for-a-list
    goal: member(X, oak)
    observe: true

  - id: common_member/atom-as-a-tail
    goal: member(X, [a|oak])
    observe: true

  - id: memberchk/first-match-only
    goal: memberchk(X, [a, b])
    observe: true

  - id: memberchk/present
    goal: memberchk(b, [a, b, b])
    succeeds: true

  - id: memberchk/not-present
    goal: memberchk(c, [a, b])
    fails: true

  - id: memberchk/atom-for-a-list
    goal: memberchk(a, oak)
    observe: true
    tags: [everyday]

  - id: memberchk/atom-as-a-tail
    goal: memberchk(c, [a|oak])
    observe: true

  - id: memberchk/found-before-a-bad-tail
    goal: memberchk(a, [a|oak])
    succeeds: true

  - id: memberchk/unbound-list
    goal: memberchk(a, L)
    observe: true
    timeout: 2

  - id: memberchk/open-tail
    goal: memberchk(b, [a|T])
    observe: true
    timeout: 2

  - id: memberchk/by-unification
    goal: memberchk(k-V, [j-1, k-2])
    observe: true

  - id: reverse/three-elements
    goal: reverse([a, b, c], L)
    answers: [{ L: "[c,b,a]" }]

  - id: reverse/empty-list
    goal: reverse([], L)
    answers: [{ L: "[]" }]

  - id: reverse/atom-for-a-list
    goal: reverse(oak, L)
    observe: true

  - id: reverse/atom-as-a-tail
    goal: reverse([a|oak], L)
    observe: true

  - id: reverse/atom-for-the-result
    goal: reverse([a], oak)
    observe: true

  - id: reverse/backwards
    goal: once(reverse(L, [a, b]))
    answers: [{ L: "[b,a]" }]

  - id: common_select/atom-for-a-list
    goal: select(a, oak, L)
    observe: true

  - id: common_select/atom-as-a-tail
    goal: select(a, [a|oak], L)
    observe: true

  - id: common_select/atom-for-the-rest
    goal: select(a, L, oak)
    observe: true

  - id: common_nth0/negative-index
    goal: nth0(-1, [a], X)
    observe: true
    tags: [everyday]

  - id: common_nth0/atom-for-an-index
    goal: nth0(first, [a], X)
    observe: true

  - id: common_nth0/float-for-an-index
    goal: nth0(0.0, [a], X)
    observe: true

  - id: common_nth0/atom-for-a-list
    goal: nth0(0, oak, X)
    observe: true

  - id: common_nth0/sum-for-an-index
    goal: nth0(0+1, [a, b], X)
    observe: true

  - id: common_nth1/index-zero
    goal: nth1(0, [a], X)
    observe: true

  - id: common_nth1/negative-index
    goal: nth1(-1, [a], X)
    observe: true

  - id: common_nth1/atom-for-an-index
    goal: nth1(first, [a], X)
    observe: true

  - id: common_nth1/atom-for-a-list
    goal: nth1(1, oak, X)
    observe: true

  - id: last/three-elements
    goal: last([a, b, c], X)
    answers: [{ X: c }]

  - id: last/empty-list
    goal: last([], X)
    fails: true

  - id: last/atom-for-a-list
    goal: last(oak, X)
    observe: true

  - id: last/atom-as-a-tail
    goal: last([a|oak], X)
    observe: true

  - id: last/arguments-swapped
    goal: once(last(X, [a, b]))
    observe: true

  - id: sum_list/integers
    goal: sum_list([1, 2, 3], S)
    answers: [{ S: 6 }]

  - id: sum_list/empty-list
    goal: sum_list([], S)
    answers: [{ S: 0 }]

  - id: sum_list/integer-and-float
    goal: sum_list([1, 0.5], S)
    answers: [{ S: 1.5 }]

  - id: sum_list/expressions
    goal: sum_list([1+2, 3], S)
    answers: [{ S: 6 }]

  - id: sum_list/atom-among-the-numbers
    goal: sum_list([1, oak], S)
    observe: true
    tags: [everyday]

  - id: sum_list/unbound-element
    goal: sum_list([1, _], S)
    catch: error(instantiation_error, _)

  - id: sum_list/atom-for-a-list
    goal: sum_list(oak, S)
    observe: true

  - id: sum_list/float-for-an-integer-sum
    goal: sum_list([1, 2], 3.0)
    observe: true

  - id: flatten/nested-lists
    goal: flatten([a, [b, [c]], []], L)
    answers: [{ L: "[a,b,c]" }]

  - id: flatten/atom-for-a-list
    goal: flatten(oak, L)
    observe: true

  - id: flatten/unbound-element
    goal: flatten([X, [a]], L)
    observe: true

  - id: flatten/unbound-list
    goal: flatten(X, L)
    observe: true

  - id: flatten/atom-as-a-tail
    goal: flatten([a|oak], L)
    observe: true

  - id: flatten/atom-for-the-result
    goal: flatten([a], oak)
    observe: true

  - id: permutation/order-of-answers
    goal: findall(P, permutation([a, b, c], P), Ps)
    observe: true

  - id: permutation/of-another-list
    goal: once(permutation([a, b], [b, a]))
    succeeds: true

  - id: permutation/other-lengths
    goal: permutation([a], [a, a])
    fails: true

  - id: permutation/atom-for-a-list
    goal: permutation(oak, P)
    observe: true

  - id: permutation/atom-for-the-result
    goal: permutation([a], oak)
    observe: true

  - id: common_subtract/some-removed
    goal: subtract([a, b, c, b], [b], L)
    answers: [{ L: "[a,c]" }]

  - id: common_subtract/unbound-element
    goal: subtract([X, b], [a], L)
    observe: true

  - id: common_subtract/atom-for-the-first-list
    goal: subtract(oak, [a], L)
    observe: true

  - id: common_subtract/atom-for-the-second-list
    goal: subtract([a], oak, L)
    observe: true

  - id: msort/duplicates-stay
    goal: msort([b, a, b], L)
    answers: [{ L: "[a,b,b]" }]

  - id: msort/atom-for-a-list
    goal: msort(oak, L)
    catch: error(type_error(list, oak), _)

  - id: msort/partial-list
    goal: msort([a|_], L)
    catch: error(instantiation_error, _)

  - id: msort/atom-for-the-result
    goal: msort([a], oak)
    observe: true

  - id: is_list/proper-list
    goal: is_list([a, b])
    succeeds: true

  - id: is_list/partial-list
    goal: is_list([a|_])
    fails: true

  - id: is_list/unbound
    goal: is_list(_)
    fails: true

  - id: is_list/atom-as-a-tail
    goal: is_list([a|oak])
    observe: true

  - id: is_list/double-quoted-text
    goal: is_list("ab")
    observe: true
