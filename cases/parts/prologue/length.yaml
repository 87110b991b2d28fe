cases:
  - id: length/counts-elements
    goal: length([a, [b, c], _], N)
    answers: [{N: 3}]
    part: prologue

  - id: length/empty-list
    goal: length([], N)
    answers: [{N: 0}]
    part: prologue

  - id: length/wrong-length-fails
    goal: length([a], 2)
    fails: true
    part: prologue

  - id: length/makes-distinct-variables
    goal: length(L, 2)
    answers:
      - L: |-
          [_, _]
    part: prologue

  - id: length/zero-makes-the-empty-list
    goal: length(L, 0)
    answers:
      - L: |-
          []
    part: prologue

  - id: length/completes-a-partial-list
    goal: length([a|T], 3)
    answers:
      - T: |-
          [_, _]
    part: prologue

  - id: length/closes-a-partial-list
    goal: length([a, b|T], 2)
    answers:
      - T: |-
          []
    part: prologue

  - id: length/partial-list-too-long-fails
    goal: length([a, b|_], 1)
    fails: true
    part: prologue

  - id: length/both-unbound-enumerates
    goal: length(L, N)
    answers:
      - L: |-
          []
        N: 0
      - L: |-
          [_]
        N: 1
      - L: |-
          [_, _]
        N: 2
    more: true
    part: prologue

  - id: length/partial-list-enumerates-from-its-prefix
    goal: length([a, b|T], N)
    answers:
      - T: |-
          []
        N: 2
      - T: |-
          [_]
        N: 3
    more: true
    part: prologue

  - id: length/atom-as-length
    goal: length(_, two)
    catch: error(type_error(integer, two), _)
    part: prologue

  - id: length/atom-as-length-of-a-list
    goal: length([a, b], two)
    catch: error(type_error(integer, two), _)
    part: prologue

  - id: length/float-as-length
    goal: length(_, 2.0)
    catch: error(type_error(integer, 2.0), _)
    part: prologue

  - id: length/float-as-length-of-a-list
    goal: length([a], 1.0)
    catch: error(type_error(integer, 1.0), _)
    part: prologue

  - id: length/expression-is-not-evaluated
    goal: length(_, 1+2)
    catch: error(type_error(integer, 1+2), _)
    part: prologue

  - id: length/list-as-length
    goal: length(_, [3])
    catch: error(type_error(integer, [3]), _)
    part: prologue

  - id: length/negative-float-is-a-type-error
    goal: length(_, -2.5)
    catch: error(type_error(integer, -2.5), _)
    part: prologue

  - id: length/negative-length
    goal: length(_, -2)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: length/negative-length-of-a-list
    goal: length([a], -2)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: length/negative-length-of-a-partial-list
    goal: length([a|_], -2)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: length/negative-big-length
    goal: length(_, -100000000000000000000)
    catch: error(domain_error(not_less_than_zero, -100000000000000000000), _)
    requires: {bounded: false}
    part: prologue

  - id: length/big-length-of-a-list-fails
    goal: length([a], 18446744073709551617)
    fails: true
    requires: {bounded: false}
    part: prologue

  - id: length/atom-for-list-fails
    goal: length(word, _)
    fails: true
    part: prologue

  - id: length/number-for-list-fails
    goal: length(3, _)
    fails: true
    part: prologue

  - id: length/compound-for-list-fails
    goal: length(f(a, []), _)
    fails: true
    part: prologue

  - id: length/improper-list-fails
    goal: length([a, b|c], _)
    fails: true
    part: prologue

  - id: length/improper-list-with-a-length-fails
    goal: length([a, b|c], 2)
    fails: true
    part: prologue

  - id: length/bad-length-is-reported-for-a-non-list
    goal: length(word, two)
    catch: error(type_error(integer, two), _)
    part: prologue

  - id: length/length-as-an-element
    goal: length([N, b], N)
    answers: [{N: 2}]
    part: prologue

  - id: length/length-as-an-element-of-a-partial-list
    goal: length([N|T], N)
    answers:
      - N: 1
        T: |-
          []
      - N: 2
        T: |-
          [_]
    more: true
    part: prologue

  - id: length/length-as-the-tail
    goal: length([a, b|N], N)
    one_of:
      - catch: error(resource_error(_), _)
      - loops: true
    part: prologue
    timeout: 30

  - id: length/enumeration-can-be-cut
    goal: length(L, N), N >= 2, !
    answers:
      - L: |-
          [_, _]
        N: 2
    part: prologue

  - id: length/long-list
    goal: \+ \+ (length(L, 50000), length(L, N), N == 50000)
    succeeds: true
    part: prologue
