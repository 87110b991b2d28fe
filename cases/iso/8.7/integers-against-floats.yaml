cases:
  - id: arith_equal/fraction-is-not-dropped
    goal: \+ 2 =:= 2.5, \+ 2.5 =:= 2, \+ -2 =:= -2.5, \+ -2.5 =:= -2
    succeeds: true
    iso: 8.7.1

  - id: arith_equal/neighbours-beyond-2-to-the-53
    goal: \+ 9007199254740992 =:= 9007199254740993, \+ 9007199254740993 =:= 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: arith_equal/huge-against-small
    goal: |-
      \+ 18446744073709551616 =:= 0, \+ 0 =:= 18446744073709551616, \+ -18446744073709551616 =:= 0,
      18446744073709551616 =:= 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: arith_equal/huge-against-float
    goal: |-
      \+ 18446744073709551616 =:= 1.0e19, \+ 1.0e20 =:= 18446744073709551616, \+ -18446744073709551616 =:= 0.5,
      18446744073709551616 =:= 1.8446744073709552e19, 1.8446744073709552e19 =:= 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: arith_not_equal/fraction-is-not-dropped
    goal: 2 =\= 2.5, 2.5 =\= 2, -2 =\= -2.5, -2.5 =\= -2
    succeeds: true
    iso: 8.7.1

  - id: arith_not_equal/neighbours-beyond-2-to-the-53
    goal: 9007199254740992 =\= 9007199254740993, 9007199254740993 =\= 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: arith_not_equal/huge-against-small
    goal: |-
      18446744073709551616 =\= 0, 0 =\= 18446744073709551616, -18446744073709551616 =\= 0,
      \+ 18446744073709551616 =\= 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: arith_not_equal/huge-against-float
    goal: |-
      18446744073709551616 =\= 1.0e19, 1.0e20 =\= 18446744073709551616, -18446744073709551616 =\= 0.5,
      \+ 18446744073709551616 =\= 1.8446744073709552e19, \+ 1.8446744073709552e19 =\= 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: less/fraction-is-not-dropped
    goal: 2 < 2.5, \+ 2.5 < 2, \+ -2 < -2.5, -2.5 < -2
    succeeds: true
    iso: 8.7.1

  - id: less/neighbours-beyond-2-to-the-53
    goal: 9007199254740992 < 9007199254740993, \+ 9007199254740993 < 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: less/huge-against-small
    goal: |-
      \+ 18446744073709551616 < 0, 0 < 18446744073709551616, -18446744073709551616 < 0,
      \+ 18446744073709551616 < 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: less/huge-against-float
    goal: |-
      \+ 18446744073709551616 < 1.0e19, \+ 1.0e20 < 18446744073709551616, -18446744073709551616 < 0.5,
      \+ 18446744073709551616 < 1.8446744073709552e19, \+ 1.8446744073709552e19 < 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: less_or_equal/fraction-is-not-dropped
    goal: 2 =< 2.5, \+ 2.5 =< 2, \+ -2 =< -2.5, -2.5 =< -2
    succeeds: true
    iso: 8.7.1

  - id: less_or_equal/neighbours-beyond-2-to-the-53
    goal: 9007199254740992 =< 9007199254740993, \+ 9007199254740993 =< 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: less_or_equal/huge-against-small
    goal: |-
      \+ 18446744073709551616 =< 0, 0 =< 18446744073709551616, -18446744073709551616 =< 0,
      18446744073709551616 =< 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: less_or_equal/huge-against-float
    goal: |-
      \+ 18446744073709551616 =< 1.0e19, \+ 1.0e20 =< 18446744073709551616, -18446744073709551616 =< 0.5,
      18446744073709551616 =< 1.8446744073709552e19, 1.8446744073709552e19 =< 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: greater/fraction-is-not-dropped
    goal: \+ 2 > 2.5, 2.5 > 2, -2 > -2.5, \+ -2.5 > -2
    succeeds: true
    iso: 8.7.1

  - id: greater/neighbours-beyond-2-to-the-53
    goal: \+ 9007199254740992 > 9007199254740993, 9007199254740993 > 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: greater/huge-against-small
    goal: |-
      18446744073709551616 > 0, \+ 0 > 18446744073709551616, \+ -18446744073709551616 > 0,
      \+ 18446744073709551616 > 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: greater/huge-against-float
    goal: |-
      18446744073709551616 > 1.0e19, 1.0e20 > 18446744073709551616, \+ -18446744073709551616 > 0.5,
      \+ 18446744073709551616 > 1.8446744073709552e19, \+ 1.8446744073709552e19 > 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: greater_or_equal/fraction-is-not-dropped
    goal: \+ 2 >= 2.5, 2.5 >= 2, -2 >= -2.5, \+ -2.5 >= -2
    succeeds: true
    iso: 8.7.1

  - id: greater_or_equal/neighbours-beyond-2-to-the-53
    goal: \+ 9007199254740992 >= 9007199254740993, 9007199254740993 >= 9007199254740992
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1

  - id: greater_or_equal/huge-against-small
    goal: |-
      18446744073709551616 >= 0, \+ 0 >= 18446744073709551616, \+ -18446744073709551616 >= 0,
      18446744073709551616 >= 18446744073709551616
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: greater_or_equal/huge-against-float
    goal: |-
      18446744073709551616 >= 1.0e19, 1.0e20 >= 18446744073709551616, \+ -18446744073709551616 >= 0.5,
      18446744073709551616 >= 1.8446744073709552e19, 1.8446744073709552e19 >= 18446744073709551616
    succeeds: true
    requires: {bounded: false, floats: binary64}
    iso: 8.7.1

  - id: less/float-beyond-every-word
    goal: 7 < 1.0e30, -1.0e30 < -7, \+ 1.0e30 < 7
    succeeds: true
    iso: 8.7.1

  - id: arith_equal/integer-equals-its-own-float
    goal: X = 9007199254740993, Y is float(X), X =:= Y
    succeeds: true
    requires: {max_integer: at_least(9007199254740993)}
    iso: 8.7.1
    note: By 8.7.1 the integer is converted to a float before the comparison. Some systems compare exactly on purpose.

  - id: greater/integer-beyond-every-float
    goal: 1 << 20000 > 1.0
    one_of:
      - catch: error(evaluation_error(float_overflow), _)
      - succeeds: true
    requires: {bounded: false}
    iso: 8.7.1
    note: This is disputed. By 8.7.1 the integer is converted to a float before the comparison, and a draft of WG17 compares exactly.

  - id: less/integers-beyond-every-float
    goal: 1 << 2000 < (1 << 2000) + 1
    succeeds: true
    requires: {bounded: false}
    iso: 8.7.1

  - id: arith_equal/zero-has-no-sign
    goal: X is -1.0 * 0.0, X =:= 0.0, X =:= 0, \+ X < 0.0
    succeeds: true
    iso: 8.7.1

  - id: arith_equal/has-no-tolerance
    goal: 1.0 =:= 1.0000000000000002 ; 0.1 + 0.2 =:= 0.3 ; 1.0e-300 =:= 0.0
    fails: true
    requires: {floats: binary64}
    iso: 8.7.1

  - id: less/mixed-types-in-a-loaded-clause
    program: |
      side(N, S) :- (N < 2.5 -> S = below ; N =:= 2.5 -> S = at ; S = above).
    goal: side(2, X), side(2.5, Y), side(3, Z), side(2.25, U)
    answers: [{X: below, Y: at, Z: above, U: below}]
    iso: 8.7.1
