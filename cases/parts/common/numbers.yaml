# Counting, and the evaluable functors that most systems add.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: common_between/atom-for-the-lower-bound
    goal: between(one, 3, X)
    observe: true

  - id: common_between/inf-as-the-upper-bound
    goal: between(1, inf, X)
    observe: true
    tags: [everyday]

  - id: common_between/infinite-as-the-upper-bound
    goal: between(1, infinite, X)
    observe: true

  - id: common_between/float-for-a-bound
    goal: between(1, 2.0, X)
    observe: true

  - id: common_between/sum-for-a-bound
    goal: between(1, 1+1, X)
    observe: true

  - id: common_between/unbound-upper-bound
    goal: between(1, _, 2)
    catch: error(instantiation_error, _)

  - id: common_between/atom-for-the-number
    goal: between(1, 3, two)
    observe: true

  - id: common_succ/before-zero
    goal: succ(X, 0)
    fails: true

  - id: common_succ/negative-number
    goal: succ(-1, X)
    catch: error(domain_error(not_less_than_zero, -1), _)

  - id: common_succ/both-unbound
    goal: succ(X, Y)
    catch: error(instantiation_error, _)

  - id: common_succ/atom-for-a-number
    goal: succ(one, X)
    catch: error(type_error(integer, one), _)

  - id: common_succ/float-for-a-number
    goal: succ(X, 2.0)
    observe: true

  - id: random/is-below-one
    goal: \+ \+ (random(X), X >= 0, X < 1)
    succeeds: true

  - id: random/atom-for-the-result
    goal: random(oak)
    observe: true

  - id: random/integer-for-the-result
    goal: random(7)
    observe: true

  - id: gcd/two-integers
    goal: X is gcd(12, 18)
    answers: [{ X: 6 }]

  - id: gcd/negative-integer
    goal: X is gcd(-12, 18)
    answers: [{ X: 6 }]

  - id: gcd/two-zeros
    goal: X is gcd(0, 0)
    answers: [{ X: 0 }]

  - id: gcd/float
    goal: X is gcd(12.0, 18)
    catch: error(type_error(integer, 12.0), _)

  - id: msb/of-eight
    goal: X is msb(8)
    answers: [{ X: 3 }]

  - id: msb/of-zero
    goal: X is msb(0)
    observe: true

  - id: msb/negative-integer
    goal: X is msb(-8)
    observe: true

  - id: common_log/base-two
    goal: X is log(2, 8)
    observe: true

  - id: common_log/base-one
    goal: X is log(1, 8)
    observe: true

  - id: common_log/of-zero
    goal: X is log(2, 0)
    observe: true

  - id: log2/of-eight
    goal: X is log2(8)
    observe: true

  - id: log2/of-zero
    goal: X is log2(0)
    observe: true

  - id: log10/of-a-hundred
    goal: X is log10(100)
    answers: [{ X: 2.0 }]

  - id: log10/negative-number
    goal: X is log10(-1)
    observe: true

  - id: sinh/of-zero
    goal: X is sinh(0)
    answers: [{ X: 0.0 }]

  - id: sinh/overflow
    goal: X is sinh(1000)
    observe: true

  - id: cosh/overflow
    goal: X is cosh(1000)
    observe: true

  - id: acosh/below-one
    goal: X is acosh(0)
    observe: true

  - id: atanh/of-one
    goal: X is atanh(1)
    observe: true

  - id: copysign/integers
    goal: X is copysign(2, -1)
    observe: true

  - id: e/its-value
    goal: \+ \+ (X is e, X > 2.718, X < 2.719)
    succeeds: true

  - id: epsilon/is-small
    goal: \+ \+ (X is epsilon, X > 0, X < 0.000001)
    succeeds: true
