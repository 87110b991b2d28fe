# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/pads-on-the-right
    goal: format("oak~6|.", [])
    succeeds: true
    output: "oak   ."

  - id: format/pads-on-the-left
    goal: format("~toak~6|.", [])
    succeeds: true
    output: "   oak."

  - id: format/centres
    goal: format("~toak~t~7|.", [])
    succeeds: true
    output: "  oak  ."

  - id: format/later-padding-gets-the-rest
    goal: format("~toak~t~6|.", [])
    succeeds: true
    output: " oak  ."

  - id: format/fills-with-a-character
    goal: format("oak~`.t~7|!", [])
    succeeds: true
    output: "oak....!"

  - id: format/fills-with-a-code
    goal: format("~48t~d~4|", [7])
    succeeds: true
    output: "0007"

  - id: format/fills-a-whole-column
    goal: format("~`-t~5|", [])
    succeeds: true
    output: "-----"

  - id: format/two-fill-characters
    goal: format("~`<toak~`>t~7|", [])
    succeeds: true
    output: "<<oak>>"

  - id: format/fills-between
    goal: format("a~`.tz~6|", [])
    succeeds: true
    output: "a....z"

  - id: format/column-is-full
    goal: format("oak~3|.", [])
    succeeds: true
    output: "oak."

  - id: format/column-overflows
    goal: format("walnut~3|.", [])
    succeeds: true
    output: "walnut."

  - id: format/two-columns
    goal: format("~w~5|~w~10|.", [oak, elm])
    succeeds: true
    output: "oak  elm  ."

  - id: format/column-from-an-argument
    goal: format("oak~*|.", [5])
    succeeds: true
    output: "oak  ."

  - id: format/relative-column
    goal: format("oak~5+elm~5+.", [])
    succeeds: true
    output: "oak  elm  ."

  - id: format/relative-column-is-eight-wide
    goal: format("oak~+.", [])
    succeeds: true
    output: "oak     ."

  - id: format/relative-after-absolute
    goal: format("a~3|b~2+.", [])
    succeeds: true
    output: "a  b ."

  - id: format/boundary-where-it-stands
    goal: format("oak~|~tx~3+", [])
    succeeds: true
    output: "oak  x"

  - id: format/relative-from-an-argument
    goal: format("~tx~*+", [4])
    succeeds: true
    output: "   x"

  - id: format/right-aligned-integers
    goal: format("~t~d~4|~t~d~4+", [7, 42])
    succeeds: true
    output: "   7  42"

  - id: format/right-aligned-float
    goal: format("~t~2f~7|", [3.14159])
    succeeds: true
    output: "   3.14"

  - id: format/new-line-resets-the-columns
    goal: format("oak~5|.~nx~5|.", [])
    succeeds: true
    output: "oak  .\nx    ."

  - id: format/relative-column-after-a-new-line
    goal: format("oak~5+.~nx~3+.", [])
    succeeds: true
    output: "oak  .\nx  ."
    note: After a new line, ~N+ counts from the start of that line. GNU Prolog 1.6, native Trealla and Ciao bear it out.

  - id: format/padding-without-a-boundary
    goal: format("a~tb", [])
    succeeds: true
    output: "ab"

  - id: format/quoted-argument-counts-as-written
    goal: format("~q~7|.", ['A b'])
    succeeds: true
    output: "'A b'  ."

  - id: format/word-for-a-column
    goal: format("~*|", [oak])
    catch: error(_, _)
