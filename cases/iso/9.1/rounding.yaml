cases:
  - id: floor/whole-floats
    goal: X is floor(3.0), Y is floor(-3.0), Z is floor(0.0)
    answers: [{X: 3, Y: -3, Z: 0}]
    iso: 9.1.6

  - id: floor/between-minus-one-and-one
    goal: X is floor(0.25), Y is floor(0.75), Z is floor(-0.25), U is floor(-0.75)
    answers: [{X: 0, Y: 0, Z: -1, U: -1}]
    iso: 9.1.6

  - id: floor/tiny
    goal: X is floor(1.0e-30), Y is floor(-1.0e-30)
    answers: [{X: 0, Y: -1}]
    iso: 9.1.6

  - id: floor/beyond-32-bits
    goal: X is floor(2147483648.25), Y is floor(4294967296.75), Z is floor(-4294967296.25)
    answers: [{X: 2147483648, Y: 4294967296, Z: -4294967297}]
    requires: {max_integer: at_least(4294967297), floats: binary64}
    iso: 9.1.6

  - id: floor/odd-beyond-2-to-the-52
    goal: X is floor(4503599627370497.0), Y is floor(-4503599627370497.0)
    answers: [{X: 4503599627370497, Y: -4503599627370497}]
    requires: {max_integer: at_least(4503599627370497), floats: binary64}
    iso: 9.1.6

  - id: floor/around-the-tagged-integers
    goal: X is floor(3.602879701896397e16), Y is floor(1.152921504606847e18), Z is floor(-4.611686018427388e18)
    answers: [{X: 36028797018963968, Y: 1152921504606846976, Z: -4611686018427387904}]
    requires: {max_integer: at_least(4611686018427387904), floats: binary64}
    iso: 9.1.6

  - id: floor/at-2-to-the-63
    goal: X is floor(9.223372036854776e18), Y is floor(-9.223372036854776e18), Z is floor(9.223372036854775e18)
    answers: [{X: 9223372036854775808, Y: -9223372036854775808, Z: 9223372036854774784}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: floor/beyond-64-bits
    goal: X is floor(1.8446744073709552e19), Y is floor(1.0e22), Z is floor(-1.0e30)
    answers: [{X: 18446744073709551616, Y: 10000000000000000000000, Z: -1000000000000000019884624838656}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: floor/largest-float
    goal: X is floor(1.7976931348623157e308), Y is X >> 971, Z is X - (Y << 971)
    answers: [{Y: 9007199254740991, Z: 0}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: ceiling/whole-floats
    goal: X is ceiling(3.0), Y is ceiling(-3.0), Z is ceiling(0.0)
    answers: [{X: 3, Y: -3, Z: 0}]
    iso: 9.1.6

  - id: ceiling/between-minus-one-and-one
    goal: X is ceiling(0.25), Y is ceiling(0.75), Z is ceiling(-0.25), U is ceiling(-0.75)
    answers: [{X: 1, Y: 1, Z: 0, U: 0}]
    iso: 9.1.6

  - id: ceiling/tiny
    goal: X is ceiling(1.0e-30), Y is ceiling(-1.0e-30)
    answers: [{X: 1, Y: 0}]
    iso: 9.1.6

  - id: ceiling/beyond-32-bits
    goal: X is ceiling(2147483648.25), Y is ceiling(4294967296.75), Z is ceiling(-4294967296.25)
    answers: [{X: 2147483649, Y: 4294967297, Z: -4294967296}]
    requires: {max_integer: at_least(4294967297), floats: binary64}
    iso: 9.1.6

  - id: ceiling/odd-beyond-2-to-the-52
    goal: X is ceiling(4503599627370497.0), Y is ceiling(-4503599627370497.0)
    answers: [{X: 4503599627370497, Y: -4503599627370497}]
    requires: {max_integer: at_least(4503599627370497), floats: binary64}
    iso: 9.1.6

  - id: ceiling/around-the-tagged-integers
    goal: X is ceiling(3.602879701896397e16), Y is ceiling(1.152921504606847e18), Z is ceiling(-4.611686018427388e18)
    answers: [{X: 36028797018963968, Y: 1152921504606846976, Z: -4611686018427387904}]
    requires: {max_integer: at_least(4611686018427387904), floats: binary64}
    iso: 9.1.6

  - id: ceiling/at-2-to-the-63
    goal: X is ceiling(9.223372036854776e18), Y is ceiling(-9.223372036854776e18), Z is ceiling(9.223372036854775e18)
    answers: [{X: 9223372036854775808, Y: -9223372036854775808, Z: 9223372036854774784}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: ceiling/beyond-64-bits
    goal: X is ceiling(1.8446744073709552e19), Y is ceiling(1.0e22), Z is ceiling(-1.0e30)
    answers: [{X: 18446744073709551616, Y: 10000000000000000000000, Z: -1000000000000000019884624838656}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: ceiling/largest-float
    goal: X is ceiling(1.7976931348623157e308), Y is X >> 971, Z is X - (Y << 971)
    answers: [{Y: 9007199254740991, Z: 0}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: truncate/whole-floats
    goal: X is truncate(3.0), Y is truncate(-3.0), Z is truncate(0.0)
    answers: [{X: 3, Y: -3, Z: 0}]
    iso: 9.1.6

  - id: truncate/between-minus-one-and-one
    goal: X is truncate(0.25), Y is truncate(0.75), Z is truncate(-0.25), U is truncate(-0.75)
    answers: [{X: 0, Y: 0, Z: 0, U: 0}]
    iso: 9.1.6

  - id: truncate/tiny
    goal: X is truncate(1.0e-30), Y is truncate(-1.0e-30)
    answers: [{X: 0, Y: 0}]
    iso: 9.1.6

  - id: truncate/beyond-32-bits
    goal: X is truncate(2147483648.25), Y is truncate(4294967296.75), Z is truncate(-4294967296.25)
    answers: [{X: 2147483648, Y: 4294967296, Z: -4294967296}]
    requires: {max_integer: at_least(4294967296), floats: binary64}
    iso: 9.1.6

  - id: truncate/odd-beyond-2-to-the-52
    goal: X is truncate(4503599627370497.0), Y is truncate(-4503599627370497.0)
    answers: [{X: 4503599627370497, Y: -4503599627370497}]
    requires: {max_integer: at_least(4503599627370497), floats: binary64}
    iso: 9.1.6

  - id: truncate/around-the-tagged-integers
    goal: X is truncate(3.602879701896397e16), Y is truncate(1.152921504606847e18), Z is truncate(-4.611686018427388e18)
    answers: [{X: 36028797018963968, Y: 1152921504606846976, Z: -4611686018427387904}]
    requires: {max_integer: at_least(4611686018427387904), floats: binary64}
    iso: 9.1.6

  - id: truncate/at-2-to-the-63
    goal: X is truncate(9.223372036854776e18), Y is truncate(-9.223372036854776e18), Z is truncate(9.223372036854775e18)
    answers: [{X: 9223372036854775808, Y: -9223372036854775808, Z: 9223372036854774784}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: truncate/beyond-64-bits
    goal: X is truncate(1.8446744073709552e19), Y is truncate(1.0e22), Z is truncate(-1.0e30)
    answers: [{X: 18446744073709551616, Y: 10000000000000000000000, Z: -1000000000000000019884624838656}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: truncate/largest-float
    goal: X is truncate(1.7976931348623157e308), Y is X >> 971, Z is X - (Y << 971)
    answers: [{Y: 9007199254740991, Z: 0}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: round/whole-floats
    goal: X is round(3.0), Y is round(-3.0), Z is round(0.0)
    answers: [{X: 3, Y: -3, Z: 0}]
    iso: 9.1.6

  - id: round/between-minus-one-and-one
    goal: X is round(0.25), Y is round(0.75), Z is round(-0.25), U is round(-0.75)
    answers: [{X: 0, Y: 1, Z: 0, U: -1}]
    iso: 9.1.6

  - id: round/tiny
    goal: X is round(1.0e-30), Y is round(-1.0e-30)
    answers: [{X: 0, Y: 0}]
    iso: 9.1.6

  - id: round/beyond-32-bits
    goal: X is round(2147483648.25), Y is round(4294967296.75), Z is round(-4294967296.25)
    answers: [{X: 2147483648, Y: 4294967297, Z: -4294967296}]
    requires: {max_integer: at_least(4294967297), floats: binary64}
    iso: 9.1.6

  - id: round/odd-beyond-2-to-the-52
    goal: X is round(4503599627370497.0), Y is round(-4503599627370497.0)
    answers: [{X: 4503599627370497, Y: -4503599627370497}]
    requires: {max_integer: at_least(4503599627370497), floats: binary64}
    iso: 9.1.6
    note: Rounding is the floor of the exact sum x + 1/2, and adding the half as a float rounds once too often.

  - id: round/around-the-tagged-integers
    goal: X is round(3.602879701896397e16), Y is round(1.152921504606847e18), Z is round(-4.611686018427388e18)
    answers: [{X: 36028797018963968, Y: 1152921504606846976, Z: -4611686018427387904}]
    requires: {max_integer: at_least(4611686018427387904), floats: binary64}
    iso: 9.1.6

  - id: round/at-2-to-the-63
    goal: X is round(9.223372036854776e18), Y is round(-9.223372036854776e18), Z is round(9.223372036854775e18)
    answers: [{X: 9223372036854775808, Y: -9223372036854775808, Z: 9223372036854774784}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: round/beyond-64-bits
    goal: X is round(1.8446744073709552e19), Y is round(1.0e22), Z is round(-1.0e30)
    answers: [{X: 18446744073709551616, Y: 10000000000000000000000, Z: -1000000000000000019884624838656}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: round/largest-float
    goal: X is round(1.7976931348623157e308), Y is X >> 971, Z is X - (Y << 971)
    answers: [{Y: 9007199254740991, Z: 0}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: round/positive-halves
    goal: X is round(1.5), Y is round(3.5), Z is round(4.5)
    answers: [{X: 2, Y: 4, Z: 5}]
    iso: 9.1.6

  - id: round/negative-halves
    goal: X is round(-1.5), Y is round(-2.5), Z is round(-3.5)
    answers: [{X: -1, Y: -2, Z: -3}]
    iso: 9.1.6
    note: Rounding is the floor of x + 1/2.

  - id: round/last-float-below-a-half
    goal: X is round(0.49999999999999994)
    answers: [{X: 0}]
    requires: {floats: binary64}
    iso: 9.1.6
    note: Rounding is the floor of the exact sum x + 1/2, and adding the half as a float rounds once too often.

  - id: round/first-float-beyond-a-negative-half
    goal: X is round(-0.5000000000000001), Y is round(-2.5000000000000004)
    answers: [{X: -1, Y: -3}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: floor/one-step-from-a-whole-float
    goal: X is floor(0.9999999999999999), Y is floor(1.0000000000000002), Z is floor(-0.9999999999999999)
    answers: [{X: 0, Y: 1, Z: -1}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: ceiling/one-step-from-a-whole-float
    goal: X is ceiling(0.9999999999999999), Y is ceiling(1.0000000000000002), Z is ceiling(-0.9999999999999999)
    answers: [{X: 1, Y: 2, Z: 0}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: truncate/one-step-from-a-whole-float
    goal: X is truncate(0.9999999999999999), Y is truncate(1.0000000000000002), Z is truncate(-0.9999999999999999)
    answers: [{X: 0, Y: 1, Z: 0}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: ceiling/zero-from-below-has-no-sign
    goal: X is ceiling(-0.25), Y is truncate(-0.25), Z is round(-0.25), write([X, Y, Z])
    succeeds: true
    output: "[0,0,0]"
    iso: 9.1.6

  - id: float_integer_part/positive-and-below-one
    goal: X is float_integer_part(2.75), Y is float_integer_part(0.75)
    answers: [{X: 2.0, Y: 0.0}]
    iso: 9.1.6

  - id: float_integer_part/beyond-32-and-64-bits
    goal: X is float_integer_part(8589934592.5), Y is float_integer_part(-1.0e22)
    answers: [{X: 8589934592.0, Y: -1.0e22}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: float_fractional_part/positive-and-whole
    goal: X is float_fractional_part(2.75), Y is float_fractional_part(3.0)
    answers: [{X: 0.75, Y: 0.0}]
    iso: 9.1.6

  - id: float_fractional_part/beyond-32-and-64-bits
    goal: X is float_fractional_part(-8589934592.25), Y is float_fractional_part(1.0e22)
    answers: [{X: -0.25, Y: 0.0}]
    requires: {floats: binary64}
    iso: 9.1.6

  - id: to_float/exact-up-to-2-to-the-53
    goal: X is float(9007199254740991), Y is float(-16777217)
    answers: [{X: 9007199254740991.0, Y: -16777217.0}]
    requires: {max_integer: at_least(9007199254740992), floats: binary64}
    iso: 9.1.6

  - id: to_float/exact-at-2-to-the-63-and-64
    goal: X is float(9223372036854775808), Y is float(-9223372036854775808), Z is float(18446744073709551616)
    answers: [{X: 9.223372036854776e18, Y: -9.223372036854776e18, Z: 1.8446744073709552e19}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: to_float/wide-integer-rounds-to-nearest
    goal: X is float(288230376151711807)
    answers: [{X: 2.882303761517118e17}]
    requires: {max_integer: at_least(288230376151711807), floats: binary64}
    iso: 9.1.6

  - id: to_float/huge-integer-rounds-to-nearest
    goal: X is float(18446744073709551615), Y is float(-1267650600228229401496703205375)
    answers: [{X: 1.8446744073709552e19, Y: -1.2676506002282294e30}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6
    note: The rounding of 9.1.4.1 is one function for all magnitudes, and that of binary64 is to the nearest float.

  - id: to_float/lowest-bit-breaks-a-tie
    goal: X is float(1267650600228229542234191560705)
    answers: [{X: 1.2676506002282297e30}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6
    tags: [disputed]
    note: The value lies just above the middle between two floats. The rounding function is implementation defined (9.1.4.1), and only common sense speaks against the lower one.

  - id: to_float/huge-power-of-ten
    goal: X is float(10000000000000000000000000), Y is float(1000000000000000000000000000000000000000)
    answers: [{X: 1.0e25, Y: 1.0e39}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6
    note: The rounding of 9.1.4.1 is one function for all magnitudes, and that of binary64 is to the nearest float.

  - id: to_float/largest-that-fits
    goal: X is float(9007199254740991 << 971)
    answers: [{X: 1.7976931348623157e308}]
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: to_float/first-power-of-two-that-overflows
    goal: _ is float(1 << 1024)
    catch: error(evaluation_error(float_overflow), _)
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6

  - id: to_float/negative-overflow
    goal: _ is float(0 - (1 << 1024))
    catch: error(evaluation_error(float_overflow), _)
    requires: {bounded: false, floats: binary64}
    iso: 9.1.6
