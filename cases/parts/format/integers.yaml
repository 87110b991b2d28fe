# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/integer
    goal: format("~d", [42])
    succeeds: true
    output: "42"

  - id: format/zero
    goal: format("~d", [0])
    succeeds: true
    output: "0"

  - id: format/negative-integer
    goal: format("~d", [-42])
    succeeds: true
    output: "-42"

  - id: format/integer-is-not-grouped
    goal: format("~d", [9876543])
    succeeds: true
    output: "9876543"

  - id: format/two-decimals
    goal: format("~2d", [1995])
    succeeds: true
    output: "19.95"

  - id: format/one-decimal
    goal: format("~1d", [70])
    succeeds: true
    output: "7.0"

  - id: format/decimals-need-a-zero
    goal: format("~2d", [95])
    succeeds: true
    output: "0.95"

  - id: format/decimals-need-several-zeros
    goal: format("~4d", [7])
    succeeds: true
    output: "0.0007"

  - id: format/negative-with-decimals
    goal: format("~2d", [-1995])
    succeeds: true
    output: "-19.95"

  - id: format/small-negative-with-decimals
    goal: format("~2d", [-5])
    succeeds: true
    output: "-0.05"

  - id: format/no-decimals
    goal: format("~0d", [1995])
    succeeds: true
    output: "1995"

  - id: format/decimals-from-an-argument
    goal: format("~*d", [3, 1995])
    succeeds: true
    output: "1.995"

  - id: format/integer-expression
    goal: format("~d", [6 * 7])
    succeeds: true
    output: "42"

  - id: format/groups
    goal: format("~D", [9876543])
    succeeds: true
    output: "9,876,543"

  - id: format/three-digits-are-one-group
    goal: format("~D", [987])
    succeeds: true
    output: "987"

  - id: format/four-digits-are-two-groups
    goal: format("~D", [1000])
    succeeds: true
    output: "1,000"

  - id: format/six-digits-are-two-groups
    goal: format("~D", [100000])
    succeeds: true
    output: "100,000"

  - id: format/negative-groups
    goal: format("~D", [-987654])
    succeeds: true
    output: "-987,654"

  - id: format/groups-with-decimals
    goal: format("~2D", [9876543])
    succeeds: true
    output: "98,765.43"

  - id: format/decimals-are-not-grouped
    goal: format("~4D", [9876543])
    succeeds: true
    output: "987.6543"

  - id: format/binary
    goal: format("~2r", [11])
    succeeds: true
    output: "1011"

  - id: format/octal
    goal: format("~8r", [64])
    succeeds: true
    output: "100"

  - id: format/hexadecimal
    goal: format("~16r", [48879])
    succeeds: true
    output: "beef"

  - id: format/capital-hexadecimal
    goal: format("~16R", [48879])
    succeeds: true
    output: "BEEF"

  - id: format/radix-36
    goal: format("~36r", [1295])
    succeeds: true
    output: "zz"

  - id: format/capital-radix-36
    goal: format("~36R", [35])
    succeeds: true
    output: "Z"

  - id: format/zero-in-a-radix
    goal: format("~2r", [0])
    succeeds: true
    output: "0"

  - id: format/negative-in-a-radix
    goal: format("~16r", [-255])
    succeeds: true
    output: "-ff"

  - id: format/radix-from-an-argument
    goal: format("~*r", [3, 10])
    succeeds: true
    output: "101"

  - id: format/radix-is-eight-by-default
    goal: format("~r", [9])
    succeeds: true
    output: "11"

  - id: format/unbound-integer
    goal: format("~d", [_])
    catch: error(_, _)

  - id: format/word-for-an-integer
    goal: format("~d", [oak])
    catch: error(_, _)

  - id: format/fraction-for-an-integer
    goal: format("~d", [2.5])
    catch: error(_, _)

  - id: format/whole-float-for-an-integer
    goal: format("~d", [2.0])
    catch: error(_, _)

  - id: format/word-to-group
    goal: format("~D", [oak])
    catch: error(_, _)

  - id: format/radix-37
    goal: format("~37r", [1])
    catch: error(_, _)

  - id: format/radix-zero
    goal: format("~0r", [1])
    catch: error(_, _)

  - id: format/float-in-a-radix
    goal: format("~2r", [2.5])
    catch: error(_, _)
