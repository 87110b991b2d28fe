cases:
  - id: nth0/counts-from-zero
    goal: nth0(1, [p, q, r], X)
    answers: [{X: q}]
    part: prologue

  - id: nth0/first-element
    goal: nth0(0, [p, q, r], X)
    answers: [{X: p}]
    part: prologue

  - id: nth0/index-of-the-length-fails
    goal: nth0(3, [p, q, r], _)
    fails: true
    part: prologue

  - id: nth0/enumerates
    goal: nth0(I, [p, q], X)
    answers: [{I: 0, X: p}, {I: 1, X: q}]
    part: prologue

  - id: nth0/finds-each-position
    goal: nth0(I, [p, q, p], p)
    answers: [{I: 0}, {I: 2}]
    part: prologue

  - id: nth0/extends-a-partial-list
    goal: nth0(2, [p|T], z)
    answers:
      - T: |-
          [_, z|_]
    part: prologue

  - id: nth0/unbound-index-and-list
    goal: nth0(I, L, z)
    answers:
      - I: 0
        L: |-
          [z|_]
      - I: 1
        L: |-
          [_, z|_]
    more: true
    part: prologue

  - id: nth0/atom-as-index
    goal: nth0(one, [p, q], _)
    catch: error(type_error(integer, one), _)
    part: prologue

  - id: nth0/float-as-index
    goal: nth0(1.0, [p, q], _)
    catch: error(type_error(integer, 1.0), _)
    part: prologue

  - id: nth0/index-is-not-evaluated
    goal: nth0(2-1, [p, q], _)
    catch: error(type_error(integer, 2-1), _)
    part: prologue

  - id: nth0/bad-index-with-an-empty-list
    goal: nth0(one, [], _)
    catch: error(type_error(integer, one), _)
    part: prologue

  - id: nth0/negative-index
    goal: nth0(-2, [p, q], _)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: nth0/big-index-fails
    goal: nth0(18446744073709551616, [p, q], _)
    fails: true
    requires: {bounded: false}
    part: prologue

  - id: nth0/atom-for-list-fails
    goal: nth0(0, word, _)
    fails: true
    part: prologue

  - id: nth0/element-before-an-improper-tail
    goal: nth0(1, [p, q|r], X)
    answers: [{X: q}]
    part: prologue

  - id: nth0/improper-tail-ends-the-enumeration
    goal: nth0(I, [p|r], X)
    answers: [{I: 0, X: p}]
    part: prologue

  - id: nth0/index-as-the-element
    goal: nth0(I, [5, 1, 7, 3], I)
    answers: [{I: 1}, {I: 3}]
    part: prologue

  - id: nth0/removes-an-element
    goal: nth0(1, [p, q, r], X, R)
    answers:
      - X: q
        R: |-
          [p, r]
    part: prologue

  - id: nth0/inserts-an-element
    goal: nth0(1, L, z, [p, q])
    answers:
      - L: |-
          [p, z, q]
    part: prologue

  - id: nth0/inserts-at-the-end
    goal: nth0(2, L, z, [p, q])
    answers:
      - L: |-
          [p, q, z]
    part: prologue

  - id: nth0/inserting-beyond-the-end-fails
    goal: nth0(3, _, z, [p, q])
    fails: true
    part: prologue

  - id: nth0/removes-each-element
    goal: nth0(I, [p, q], X, R)
    answers:
      - I: 0
        X: p
        R: |-
          [q]
      - I: 1
        X: q
        R: |-
          [p]
    part: prologue

  - id: nth0/inserts-at-each-place
    goal: nth0(I, L, z, [p])
    answers:
      - I: 0
        L: |-
          [z, p]
      - I: 1
        L: |-
          [p, z]
    part: prologue

  - id: nth0/atom-as-index-with-a-rest
    goal: nth0(one, [p, q], _, _)
    catch: error(type_error(integer, one), _)
    part: prologue

  - id: nth0/negative-index-with-a-rest
    goal: nth0(-2, [p, q], _, _)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: nth1/counts-from-one
    goal: nth1(1, [p, q, r], X)
    answers: [{X: p}]
    part: prologue

  - id: nth1/index-of-the-length-is-the-last
    goal: nth1(3, [p, q, r], X)
    answers: [{X: r}]
    part: prologue

  - id: nth1/beyond-the-end-fails
    goal: nth1(4, [p, q, r], _)
    fails: true
    part: prologue

  - id: nth1/zero-fails
    goal: nth1(0, [p, q], _)
    fails: true
    part: prologue

  - id: nth1/zero-fails-for-an-unbound-list
    goal: nth1(0, _, z)
    fails: true
    part: prologue

  - id: nth1/enumerates
    goal: nth1(I, [p, q], X)
    answers: [{I: 1, X: p}, {I: 2, X: q}]
    part: prologue

  - id: nth1/extends-an-unbound-list
    goal: nth1(2, L, z)
    answers:
      - L: |-
          [_, z|_]
    part: prologue

  - id: nth1/atom-as-index
    goal: nth1(one, [p, q], _)
    catch: error(type_error(integer, one), _)
    part: prologue

  - id: nth1/float-as-index
    goal: nth1(1.0, [p, q], _)
    catch: error(type_error(integer, 1.0), _)
    part: prologue

  - id: nth1/negative-index-is-the-culprit
    goal: nth1(-2, [p, q], _)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: nth1/removes-an-element
    goal: nth1(2, [p, q, r], X, R)
    answers:
      - X: q
        R: |-
          [p, r]
    part: prologue

  - id: nth1/inserts-at-the-front
    goal: nth1(1, L, z, [p])
    answers:
      - L: |-
          [z, p]
    part: prologue

  - id: nth1/removes-each-occurrence
    goal: nth1(I, [p, q, p], p, R)
    answers:
      - I: 1
        R: |-
          [q, p]
      - I: 3
        R: |-
          [p, q]
    part: prologue

  - id: nth1/zero-with-a-rest-fails
    goal: nth1(0, [p, q], _, _)
    fails: true
    part: prologue

  - id: nth1/atom-as-index-with-a-rest
    goal: nth1(one, [p, q], _, _)
    catch: error(type_error(integer, one), _)
    part: prologue

  - id: nth1/negative-index-with-a-rest
    goal: nth1(-2, [p, q], _, _)
    catch: error(domain_error(not_less_than_zero, -2), _)
    part: prologue

  - id: nth1/while-unknown-procedures-fail
    goal: set_prolog_flag(unknown, fail), nth1(2, [ash, elm], Tree)
    answers: [{ Tree: elm }]
    part: prologue
