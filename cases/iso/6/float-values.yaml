cases:
  - id: floats/many-digits-in-the-fraction
    goal: X = 0.1000000000000000055511151231257827021181583404541015625
    answers: [{X: 0.1}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/integer-part-beyond-64-bits
    goal: X = 123456789012345678901234567890.5
    answers: [{X: 1.2345678901234568e29}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/leading-zeros
    goal: X = 007.5
    answers: [{X: 7.5}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/zeros-in-the-exponent
    goal: X = 1.5e007
    answers: [{X: 15000000.0}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/long-run-of-zeros
    goal: X = 0.000000000000000000000000000000000000000025
    answers: [{X: 2.5e-41}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/exponent-cancels-zeros
    goal: X = 0.0000000000000000000000000000001e31
    answers: [{X: 1.0}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/zero-with-large-exponent
    goal: X = 0.0e400
    answers: [{X: 0.0}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/exponent-zero-with-each-sign
    goal: X = 1.5e-0
    answers: [{X: 1.5}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/last-digit-breaks-a-tie
    goal: X = 9007199254740993.0000000000000001
    answers: [{X: 9007199254740994.0}]
    requires: {floats: binary64}
    iso: 6.4.5
    tags: [disputed]
    note: The value lies just above the middle between two floats. The rounding function is implementation defined (9.1.4.1), and only common sense speaks against the lower one.

  - id: floats/not-the-product-of-its-parts
    goal: X = 8.41e21
    answers: [{X: 8.41e21}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/small-and-not-the-quotient-of-its-parts
    goal: X = 1.1e-23
    answers: [{X: 1.1e-23}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/just-below-the-least-normal-boundary
    goal: X = 2.2250738585072012e-308
    answers: [{X: 2.2250738585072014e-308}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/exponent-beyond-308
    goal: X = 0.001e310
    answers: [{X: 1.0e307}]
    requires: {floats: binary64}
    iso: 6.4.5

  - id: floats/beyond-every-float
    input: |
      1.0e99999.
    goal: read(X)
    one_of:
      - catch: error(syntax_error(_), _)
      - catch: error(representation_error(_), _)
      - catch: error(evaluation_error(float_overflow), _)
      - answers:
          - X: |-
              '$float'(inf)
    iso: 6.4.5
    note: Disputed. The standard names no error for a float token out of range, and some systems read an infinity.

  - id: floats/exponent-wraps-32-bits
    input: |
      1.0e4294967297.
    goal: read(X)
    one_of:
      - catch: error(syntax_error(_), _)
      - catch: error(representation_error(_), _)
      - catch: error(evaluation_error(float_overflow), _)
      - answers:
          - X: |-
              '$float'(inf)
    iso: 6.4.5
    note: Disputed. The standard names no error for a float token out of range, and some systems read an infinity.

  - id: number_chars/beyond-every-float
    goal: atom_chars('-1.0e99999', Cs), number_chars(X, Cs)
    one_of:
      - catch: error(syntax_error(_), _)
      - catch: error(representation_error(_), _)
      - catch: error(evaluation_error(float_overflow), _)
      - answers:
          - X: |-
              '$float'('-inf')
    iso: 8.16.7.3
    note: Disputed. The standard names no error for a float token out of range, and some systems read an infinity.

  - id: floats/below-every-float
    input: |
      1.0e-99999.
    goal: read(X)
    one_of:
      - answers: [{X: 0.0}]
      - catch: error(syntax_error(_), _)
      - catch: error(representation_error(_), _)
      - catch: error(evaluation_error(underflow), _)
    iso: 6.4.5
    note: Disputed. A float token too small to represent is either rounded to zero or refused.

  - id: floats/refused-token-leaves-no-trace
    input: |
      1.0e99999.
    goal: catch(read(_), error(_, _), true), number_chars(X, ['2', '.', '5']), Y is X * 2
    answers: [{Y: 5.0}]
    iso: 6.4.5

  - id: floats/letter-e-is-an-operator
    input: |
      1.5e 2 .
    goal: op(200, xfx, e), read(T)
    answers:
      - T: e(1.5, 2)
    iso: 6.4.5

  - id: floats/letter-e-is-a-postfix-operator
    input: |
      1.5e .
    goal: op(200, xf, e), read(T)
    answers: [{T: e(1.5)}]
    iso: 6.4.5

  - id: floats/exponent-sign-without-digits-is-an-operator
    input: |
      1.5e-a .
    goal: op(200, xf, e), read(T)
    answers: [{T: e(1.5) - a}]
    iso: 6.4.5

  - id: floats/integer-takes-no-exponent
    input: |
      15e2 .
    goal: op(200, xf, e2), read(T)
    answers: [{T: e2(15)}]
    iso: 6.4.5

  - id: floats/name-after-exponent
    input: |
      1.5e1e .
    goal: op(200, xf, e), read(T)
    answers: [{T: e(15.0)}]
    iso: 6.4.5

  - id: floats/minus-after-exponent-is-infix
    goal: X = 1.0e1-2
    answers: [{X: 10.0 - 2}]
    iso: 6.4.5

  - id: floats/negative-literal
    goal: X = -2.5, float(X), Y = -(2.5), compound(Y)
    succeeds: true
    iso: 6.3.1.2

  - id: floats/exponent-without-fraction
    input: |
      box(1e10).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5

  - id: floats/capital-exponent-without-fraction
    input: |
      box(1E10).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5

  - id: floats/infinity-suffix
    input: |
      box(1.0Inf).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5

  - id: floats/not-a-number-suffix
    input: |
      box(1.5NaN).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5

  - id: floats/fraction-in-the-exponent
    input: |
      box(1.0e1.5).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5

  - id: floats/hexadecimal-with-fraction
    input: |
      box(0x1.8).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.4.5
