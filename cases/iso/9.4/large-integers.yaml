cases:
  - id: shift_left/into-and-past-bit-31
    goal: X is 1 << 31, Y is 1 << 32, Z is 3 << 31
    answers: [{X: 2147483648, Y: 4294967296, Z: 6442450944}]
    requires: {max_integer: at_least(6442450944)}
    iso: 9.4.2

  - id: shift_left/odd-beyond-2-to-the-53
    goal: X is 9007199254740993 << 1, Y is 134217729 << 30
    answers: [{X: 18014398509481986, Y: 144115189149597696}]
    requires: {max_integer: at_least(144115189149597696)}
    iso: 9.4.2

  - id: shift_left/past-the-tagged-integers
    goal: X is 1 << 55, Y is 1 << 56, Z is 1 << 60, U is 1 << 62
    answers: [{X: 36028797018963968, Y: 72057594037927936, Z: 1152921504606846976, U: 4611686018427387904}]
    requires: {max_integer: at_least(4611686018427387904)}
    iso: 9.4.2

  - id: shift_left/into-bit-63
    goal: X is 1 << 63, Y is 3 << 62, Z is 4611686018427387904 << 1
    answers: [{X: 9223372036854775808, Y: 13835058055282163712, Z: 9223372036854775808}]
    requires: {bounded: false}
    iso: 9.4.2

  - id: shift_left/by-a-word-and-more
    goal: X is 1 << 64, Y is 1 << 65, Z is 5 << 128
    answers: [{X: 18446744073709551616, Y: 36893488147419103232, Z: 1701411834604692317316873037158841057280}]
    requires: {bounded: false}
    iso: 9.4.2

  - id: shift_left/high-bits-are-kept
    goal: X is 9223372036854775807 << 1, Y is 1099511627777 << 40, Z is 255 << 60
    answers: [{X: 18446744073709551614, Y: 1208925819615728686333952, Z: 293994983674745978880}]
    requires: {bounded: false}
    iso: 9.4.2

  - id: shift_left/huge-value
    goal: |-
      X is 1000000000000000000000000000057 << 0, Y is 1000000000000000000000000000057 << 1,
      Z is 1000000000000000000000000000057 << 64
    answers:
      - X: 1000000000000000000000000000057
        Y: 2000000000000000000000000000114
        Z: 18446744073709551616000000001051464412201444442112
    requires: {bounded: false}
    iso: 9.4.2

  - id: shift_left/zero-by-many-places
    goal: X is 0 << 64, Y is 0 << 100000
    answers: [{X: 0, Y: 0}]
    requires: {bounded: false}
    iso: 9.4.2

  - id: shift_left/negative-value
    goal: X is -1 << 4, Y is -5 << 3
    answers: [{X: -16, Y: -40}]
    requires: {bitwise: twos_complement}
    iso: 9.4.2

  - id: shift_left/negative-value-past-64-bits
    goal: X is -1 << 63, Y is -1 << 64, Z is -3 << 62, U is -1000000000000000000000000000057 << 3
    answers:
      - X: -9223372036854775808
        Y: -18446744073709551616
        Z: -13835058055282163712
        U: -8000000000000000000000000000456
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.2

  - id: shift_right/beyond-32-bits
    goal: X is 2147483648 >> 1, Y is 1108101562368 >> 32, Z is 4294967302 >> 1
    answers: [{X: 1073741824, Y: 258, Z: 2147483651}]
    requires: {max_integer: at_least(1108101562368)}
    iso: 9.4.1

  - id: shift_right/odd-beyond-2-to-the-53
    goal: X is 288230376151711747 >> 1, Y is 288230376151711747 >> 0
    answers: [{X: 144115188075855873, Y: 288230376151711747}]
    requires: {max_integer: at_least(288230376151711747)}
    iso: 9.4.1

  - id: shift_right/small-value-by-32-places
    goal: X is 5 >> 32, Y is 5 >> 33
    answers: [{X: 0, Y: 0}]
    requires: {max_integer: at_least(1099511627776)}
    iso: 9.4.1

  - id: shift_right/small-value-by-a-word-and-more
    goal: X is 5 >> 64, Y is 5 >> 65, Z is 4611686018427387904 >> 126, U is 5 >> 1000
    answers: [{X: 0, Y: 0, Z: 0, U: 0}]
    requires: {bounded: false}
    iso: 9.4.1

  - id: shift_right/huge-value
    goal: |-
      X is 1000000000000000000000000000057 >> 1, Y is 1000000000000000000000000000057 >> 64,
      Z is 18446744073709551616 >> 1, U is 18446744073709551616 >> 64
    answers: [{X: 500000000000000000000000000028, Y: 54210108624, Z: 9223372036854775808, U: 1}]
    requires: {bounded: false}
    iso: 9.4.1

  - id: shift_right/huge-value-shifted-out
    goal: X is 1000000000000000000000000000057 >> 100, Y is 1000000000000000000000000000057 >> 1000
    answers: [{X: 0, Y: 0}]
    requires: {bounded: false}
    iso: 9.4.1

  - id: shift_right/by-2-to-the-32-places
    goal: X is 5 >> 4294967296, Y is 1000000000000000000000000000057 >> 4294967297
    answers: [{X: 0, Y: 0}]
    requires: {bounded: false}
    iso: 9.4.1
    tags: [disputed]
    note: 9.4.1.1 leaves negative operands and oversized counts to the implementation. Only common sense speaks against another value.

  - id: shift_right/by-a-huge-count
    goal: X is 5 >> 18446744073709551616
    answers: [{X: 0}]
    requires: {bounded: false}
    iso: 9.4.1
    tags: [disputed]
    note: 9.4.1.1 leaves negative operands and oversized counts to the implementation. Only common sense speaks against another value.

  - id: shift_right/negative-value-rounds-down
    goal: X is -9 >> 1, Y is -1 >> 5, Z is -16 >> 2
    answers: [{X: -5, Y: -1, Z: -4}]
    requires: {bitwise: twos_complement}
    iso: 9.4.1

  - id: shift_right/negative-value-by-a-word-and-more
    goal: X is -5 >> 64, Y is -5 >> 200
    answers: [{X: -1, Y: -1}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.1
    tags: [disputed]
    note: 9.4.1.1 leaves negative operands and oversized counts to the implementation. Only common sense speaks against another value.

  - id: shift_right/huge-negative-value-rounds-down
    goal: |-
      X is -18446744073709551617 >> 1, Y is -1000000000000000000000000000057 >> 64,
      Z is -1000000000000000000000000000057 >> 200
    answers: [{X: -9223372036854775809, Y: -54210108625, Z: -1}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.1

  - id: bit_and/bit-31-is-no-sign
    goal: X is 4294967295 /\ 2147483653, Y is 2147483648 /\ 2147483649
    answers: [{X: 2147483653, Y: 2147483648}]
    requires: {max_integer: at_least(4294967295)}
    iso: 9.4.3

  - id: bit_and/beyond-32-bits
    goal: X is 1108101562374 /\ 1099511627779
    answers: [{X: 1099511627778}]
    requires: {max_integer: at_least(1108101562374)}
    iso: 9.4.3

  - id: bit_and/low-bit-beyond-2-to-the-53
    goal: X is 288230376151711747 /\ 306244774661193729
    answers: [{X: 288230376151711745}]
    requires: {max_integer: at_least(306244774661193729)}
    iso: 9.4.3

  - id: bit_and/bit-63-is-no-sign
    goal: X is 18446744073709551615 /\ 9223372036854775813, Y is 9223372036854775808 /\ 9223372036854775807
    answers: [{X: 9223372036854775813, Y: 0}]
    requires: {bounded: false}
    iso: 9.4.3

  - id: bit_and/huge-and-small
    goal: |-
      X is 1000000000000000000000000000057 /\ 255, Y is 255 /\ 1000000000000000000000000000057,
      Z is 1000000000000000000000000000057 /\ 0
    answers: [{X: 57, Y: 57, Z: 0}]
    requires: {bounded: false}
    iso: 9.4.3

  - id: bit_and/huge-of-different-lengths
    goal: |-
      X is 1000000000000000000000000000057 /\ 1361129467683753855034090050444484149247,
      Y is 1361129467683753855034090050444484149247 /\ 1000000000000000000000000000057
    answers: [{X: 300224849449658089529, Y: 300224849449658089529}]
    requires: {bounded: false}
    iso: 9.4.3

  - id: bit_and/negative
    goal: X is -12 /\ 10, Y is 12 /\ -10, Z is -12 /\ -10
    answers: [{X: 0, Y: 4, Z: -12}]
    requires: {bitwise: twos_complement}
    iso: 9.4.3

  - id: bit_and/huge-and-small-negative
    goal: X is 1000000000000000000000000000057 /\ -256, Y is -1 /\ 1000000000000000000000000000057
    answers: [{X: 1000000000000000000000000000000, Y: 1000000000000000000000000000057}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.3

  - id: bit_and/huge-negative-and-small
    goal: |-
      X is -1000000000000000000000000000057 /\ 255, Y is 255 /\ -18446744073709551616,
      Z is -1000000000000000000000000000057 /\ -2
    answers: [{X: 199, Y: 0, Z: -1000000000000000000000000000058}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.3

  - id: bit_and/huge-negative-and-huge
    goal: |-
      X is -1000000000000000000000000000057 /\ 1180591620717411303423,
      Y is -1000000000000000000000000000057 /\ -18446744073709551616,
      Z is 18446744073709551616 /\ -18446744073709551616
    answers: [{X: 880366771267753213895, Y: -1000000000013369799803404288000, Z: 18446744073709551616}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.3

  - id: bit_and/huge-and-float
    goal: _ is 18446744073709551616 /\ 1.0
    catch: error(type_error(integer, 1.0), _)
    requires: {bounded: false}
    iso: 9.4.3.3

  - id: bit_or/bit-31-is-no-sign
    goal: X is 4294967295 \/ 2147483653, Y is 2147483648 \/ 2147483649
    answers: [{X: 4294967295, Y: 2147483649}]
    requires: {max_integer: at_least(4294967295)}
    iso: 9.4.4

  - id: bit_or/beyond-32-bits
    goal: X is 1108101562374 \/ 1099511627779
    answers: [{X: 1108101562375}]
    requires: {max_integer: at_least(1108101562375)}
    iso: 9.4.4

  - id: bit_or/low-bit-beyond-2-to-the-53
    goal: X is 288230376151711747 \/ 306244774661193729
    answers: [{X: 306244774661193731}]
    requires: {max_integer: at_least(306244774661193731)}
    iso: 9.4.4

  - id: bit_or/bit-63-is-no-sign
    goal: X is 18446744073709551615 \/ 9223372036854775813, Y is 9223372036854775808 \/ 9223372036854775807
    answers: [{X: 18446744073709551615, Y: 18446744073709551615}]
    requires: {bounded: false}
    iso: 9.4.4

  - id: bit_or/huge-and-small
    goal: |-
      X is 1000000000000000000000000000057 \/ 255, Y is 255 \/ 1000000000000000000000000000057,
      Z is 1000000000000000000000000000057 \/ 0
    answers:
      - {X: 1000000000000000000000000000255, Y: 1000000000000000000000000000255, Z: 1000000000000000000000000000057}
    requires: {bounded: false}
    iso: 9.4.4

  - id: bit_or/huge-of-different-lengths
    goal: |-
      X is 1000000000000000000000000000057 \/ 1361129467683753855034090050444484149247,
      Y is 1361129467683753855034090050444484149247 \/ 1000000000000000000000000000057
    answers: [{X: 1361129468683753854733865200994826059775, Y: 1361129468683753854733865200994826059775}]
    requires: {bounded: false}
    iso: 9.4.4

  - id: bit_or/negative
    goal: X is -12 \/ 10, Y is 12 \/ -10, Z is -12 \/ -10
    answers: [{X: -2, Y: -2, Z: -10}]
    requires: {bitwise: twos_complement}
    iso: 9.4.4

  - id: bit_or/huge-and-small-negative
    goal: X is 1000000000000000000000000000057 \/ -256, Y is -1 \/ 1000000000000000000000000000057
    answers: [{X: -199, Y: -1}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.4

  - id: bit_or/huge-negative-and-small
    goal: |-
      X is -1000000000000000000000000000057 \/ 255, Y is 255 \/ -18446744073709551616,
      Z is -1000000000000000000000000000057 \/ -2
    answers: [{X: -1000000000000000000000000000001, Y: -18446744073709551361, Z: -1}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.4

  - id: bit_or/huge-negative-and-huge
    goal: |-
      X is -1000000000000000000000000000057 \/ 1180591620717411303423,
      Y is -1000000000000000000000000000057 \/ -18446744073709551616,
      Z is 18446744073709551616 \/ -18446744073709551616
    answers: [{X: -999999999699775150550341910529, Y: -5076944270305263673, Z: -18446744073709551616}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.4

  - id: bit_or/huge-and-float
    goal: _ is 18446744073709551616 \/ 1.0
    catch: error(type_error(integer, 1.0), _)
    requires: {bounded: false}
    iso: 9.4.4.3

  - id: xor/bit-31-is-no-sign
    goal: X is xor(4294967295, 2147483653), Y is xor(2147483648, 2147483649)
    answers: [{X: 2147483642, Y: 1}]
    requires: {max_integer: at_least(4294967295)}
    iso: 9.4.6
    since: cor2

  - id: xor/beyond-32-bits
    goal: X is xor(1108101562374, 1099511627779)
    answers: [{X: 8589934597}]
    requires: {max_integer: at_least(1108101562374)}
    iso: 9.4.6
    since: cor2

  - id: xor/low-bit-beyond-2-to-the-53
    goal: X is xor(288230376151711747, 306244774661193729)
    answers: [{X: 18014398509481986}]
    requires: {max_integer: at_least(306244774661193729)}
    iso: 9.4.6
    since: cor2

  - id: xor/bit-63-is-no-sign
    goal: X is xor(18446744073709551615, 9223372036854775813), Y is xor(9223372036854775808, 9223372036854775807)
    answers: [{X: 9223372036854775802, Y: 18446744073709551615}]
    requires: {bounded: false}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-and-small
    goal: |-
      X is xor(1000000000000000000000000000057, 255), Y is xor(255, 1000000000000000000000000000057),
      Z is xor(1000000000000000000000000000057, 0)
    answers:
      - {X: 1000000000000000000000000000198, Y: 1000000000000000000000000000198, Z: 1000000000000000000000000000057}
    requires: {bounded: false}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-of-different-lengths
    goal: |-
      X is xor(1000000000000000000000000000057, 1361129467683753855034090050444484149247),
      Y is xor(1361129467683753855034090050444484149247, 1000000000000000000000000000057)
    answers: [{X: 1361129468683753854433640351545167970246, Y: 1361129468683753854433640351545167970246}]
    requires: {bounded: false}
    iso: 9.4.6
    since: cor2

  - id: xor/negative
    goal: X is xor(-12, 10), Y is xor(12, -10), Z is xor(-12, -10)
    answers: [{X: -2, Y: -6, Z: 2}]
    requires: {bitwise: twos_complement}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-and-small-negative
    goal: X is xor(1000000000000000000000000000057, -256), Y is xor(-1, 1000000000000000000000000000057)
    answers: [{X: -1000000000000000000000000000199, Y: -1000000000000000000000000000058}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-negative-and-small
    goal: |-
      X is xor(-1000000000000000000000000000057, 255), Y is xor(255, -18446744073709551616),
      Z is xor(-1000000000000000000000000000057, -2)
    answers: [{X: -1000000000000000000000000000200, Y: -18446744073709551361, Z: 1000000000000000000000000000057}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-negative-and-huge
    goal: |-
      X is xor(-1000000000000000000000000000057, 1180591620717411303423),
      Y is xor(-1000000000000000000000000000057, -18446744073709551616),
      Z is xor(18446744073709551616, -18446744073709551616)
    answers: [{X: -1000000000580141921818095124424, Y: 1000000000008292855533099024327, Z: -36893488147419103232}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.6
    since: cor2

  - id: xor/huge-and-float
    goal: _ is xor(18446744073709551616, 1.0)
    catch: error(type_error(integer, 1.0), _)
    requires: {bounded: false}
    iso: 9.4.6.3
    since: cor2

  - id: shift_left/huge-by-float
    goal: _ is 18446744073709551616 << 1.0
    catch: error(type_error(integer, 1.0), _)
    requires: {bounded: false}
    iso: 9.4.2.3

  - id: shift_right/huge-by-float
    goal: _ is 18446744073709551616 >> 1.0
    catch: error(type_error(integer, 1.0), _)
    requires: {bounded: false}
    iso: 9.4.1.3

  - id: complement/small
    goal: X is \(10), Y is \(-11)
    answers: [{X: -11, Y: 10}]
    requires: {bitwise: twos_complement}
    iso: 9.4.5

  - id: complement/beyond-32-bits
    goal: X is \(2147483648), Y is \(4294967296), Z is \(-9007199254740994)
    answers: [{X: -2147483649, Y: -4294967297, Z: 9007199254740993}]
    requires: {max_integer: at_least(9007199254740994), bitwise: twos_complement}
    iso: 9.4.5

  - id: complement/at-2-to-the-63
    goal: |-
      X is \(9223372036854775807), Y is \(9223372036854775808), Z is \(-9223372036854775808),
      U is \(-9223372036854775809)
    answers: [{X: -9223372036854775808, Y: -9223372036854775809, Z: 9223372036854775807, U: 9223372036854775808}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.5

  - id: complement/huge
    goal: |-
      X is \(1000000000000000000000000000057), Y is \(-1000000000000000000000000000057), Z is \(18446744073709551615)
    answers: [{X: -1000000000000000000000000000058, Y: 1000000000000000000000000000056, Z: -18446744073709551616}]
    requires: {bounded: false, bitwise: twos_complement}
    iso: 9.4.5
