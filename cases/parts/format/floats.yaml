# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/six-places-by-default
    goal: format("~f", [2.5])
    succeeds: true
    output: "2.500000"

  - id: format/two-places
    goal: format("~2f", [3.14159])
    succeeds: true
    output: "3.14"

  - id: format/rounds-up
    goal: format("~1f", [2.46])
    succeeds: true
    output: "2.5"

  - id: format/rounding-carries
    goal: format("~2f", [9.999])
    succeeds: true
    output: "10.00"

  - id: format/no-places
    goal: format("~0f", [7.7])
    succeeds: true
    output: "8"

  - id: format/pads-with-zeros
    goal: format("~4f", [0.5])
    succeeds: true
    output: "0.5000"

  - id: format/negative-float
    goal: format("~1f", [-2.75001])
    succeeds: true
    output: "-2.8"

  - id: format/integer-as-a-float
    goal: format("~2f", [7])
    succeeds: true
    output: "7.00"

  - id: format/float-expression
    goal: format("~1f", [5 / 2])
    succeeds: true
    output: "2.5"

  - id: format/places-from-an-argument
    goal: format("~*f", [3, 0.125])
    succeeds: true
    output: "0.125"

  - id: format/tiny-float
    goal: format("~3f", [1.0e-9])
    succeeds: true
    output: "0.000"

  - id: format/large-float
    goal: format("~1f", [1.0e15])
    succeeds: true
    output: "1000000000000000.0"

  - id: format/exponent
    goal: format("~e", [1250.0])
    succeeds: true
    output: "1.250000e+03"

  - id: format/exponent-with-places
    goal: format("~2e", [0.00125])
    succeeds: true
    output: "1.25e-03"

  - id: format/exponent-of-zero
    goal: format("~1e", [0.0])
    succeeds: true
    output: "0.0e+00"

  - id: format/exponent-of-an-integer
    goal: format("~1e", [70])
    succeeds: true
    output: "7.0e+01"

  - id: format/capital-exponent
    goal: format("~2E", [1250.0])
    succeeds: true
    output: "1.25E+03"

  - id: format/shortest-of-a-large-float
    goal: format("~g", [2.5e20])
    succeeds: true
    output: "2.5e+20"

  - id: format/shortest-with-digits
    goal: format("~3g", [3.14159])
    succeeds: true
    output: "3.14"

  - id: format/unbound-float
    goal: format("~2f", [_])
    catch: error(_, _)

  - id: format/word-for-a-float
    goal: format("~2f", [oak])
    catch: error(_, _)

  - id: format/word-for-an-exponent
    goal: format("~e", [oak])
    catch: error(_, _)
