# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/write-an-atom
    goal: format("~w", ['Red oak'])
    succeeds: true
    output: "Red oak"

  - id: format/write-a-compound
    goal: format("~w", [oak('A', 1)])
    succeeds: true
    output: "oak(A,1)"

  - id: format/write-a-list
    goal: format("~w", [[oak, elm]])
    succeeds: true
    output: "[oak,elm]"

  - id: format/write-the-empty-list
    goal: format("~w", [[]])
    succeeds: true
    output: "[]"

  - id: format/write-operators
    goal: format("~w", [1 + 2 * 3])
    succeeds: true
    output: "1+2*3"

  - id: format/write-brackets
    goal: format("~w", [(1 + 2) * 3])
    succeeds: true
    output: "(1+2)*3"

  - id: format/write-a-numbered-variable
    goal: format("~w", ['$VAR'(3)])
    succeeds: true
    output: "D"

  - id: format/write-a-negative
    goal: format("~w", [-7])
    succeeds: true
    output: "-7"

  - id: format/write-a-float
    goal: format("~w", [2.5])
    succeeds: true
    output: "2.5"

  - id: format/write-a-conjunction
    goal: format("~w", [(a, b)])
    succeeds: true
    output: "a,b"

  - id: format/write-curly-brackets
    goal: format("~w", [{a}])
    succeeds: true
    output: "{a}"

  - id: format/quote-an-atom
    goal: format("~q", ['Red oak'])
    succeeds: true
    output: "'Red oak'"

  - id: format/quote-nothing
    goal: format("~q", [oak])
    succeeds: true
    output: "oak"

  - id: format/quote-inside
    goal: format("~q", [oak('A', b)])
    succeeds: true
    output: "oak('A',b)"

  - id: format/quote-the-empty-atom
    goal: format("~q", [''])
    succeeds: true
    output: "''"

  - id: format/quote-a-new-line
    goal: format("~q", ['a\nb'])
    succeeds: true
    output: "'a\\nb'"

  - id: format/quote-keeps-operators
    goal: format("~q", ['A' - 1])
    succeeds: true
    output: "'A'-1"

  - id: format/quote-a-numbered-variable
    goal: format("~q", ['$VAR'(25)])
    succeeds: true
    output: "Z"

  - id: format/quote-a-comma
    goal: format("~q", [oak(',')])
    succeeds: true
    output: "oak(',')"

  - id: format/canonical-ignores-operators
    goal: format("~k", [1 + 2])
    succeeds: true
    output: "+(1,2)"

  - id: format/canonical-quotes
    goal: format("~k", [oak('A')])
    succeeds: true
    output: "oak('A')"

  - id: format/canonical-keeps-a-numbered-variable
    goal: format("~k", ['$VAR'(3)])
    succeeds: true
    output: "'$VAR'(3)"

  - id: format/print-an-atom
    goal: format("~p", [oak])
    succeeds: true
    output: "oak"

  - id: format/print-a-compound
    goal: format("~p", [oak(1, elm)])
    succeeds: true
    output: "oak(1,elm)"

  - id: format/options-quote
    goal: format("~W", ['Oak', [quoted(true)]])
    succeeds: true
    output: "'Oak'"

  - id: format/options-none
    goal: format("~W", ['Oak', []])
    succeeds: true
    output: "Oak"

  - id: format/options-ignore-operators
    goal: format("~W", [1 - 2, [ignore_ops(true)]])
    succeeds: true
    output: "-(1,2)"

  - id: format/options-take-two-arguments
    goal: format("~W~w", [a, [], b])
    succeeds: true
    output: "ab"

  - id: format/options-are-missing
    goal: format("~W", [oak])
    catch: error(_, _)

  - id: format/options-are-no-list
    goal: format("~W", [oak, elm])
    catch: error(_, _)
