# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/plain-text
    goal: format("oak and elm", [])
    succeeds: true
    output: "oak and elm"

  - id: format/empty-text
    goal: format("", [])
    succeeds: true
    output: ""

  - id: format/text-as-an-atom
    goal: format('oak ~w', [elm])
    succeeds: true
    output: "oak elm"

  - id: format/text-as-characters
    goal: format([o, '~', w], [k])
    succeeds: true
    output: "ok"

  - id: format/text-as-codes
    goal: format([111, 126, 119], [k])
    succeeds: true
    output: "ok"

  - id: format/percent-is-plain
    goal: format("100% oak", [])
    succeeds: true
    output: "100% oak"

  - id: format/escapes-are-the-readers
    goal: format("a\tb\n", [])
    succeeds: true
    output: "a\tb\n"

  - id: format/tilde
    goal: format("~~/oak", [])
    succeeds: true
    output: "~/oak"

  - id: format/two-tildes
    goal: format("~~~~", [])
    succeeds: true
    output: "~~"

  - id: format/tilde-before-a-letter
    goal: format("~~w", [])
    succeeds: true
    output: "~w"

  - id: format/argument-is-not-interpreted
    goal: format("~w", ['~n'])
    succeeds: true
    output: "~n"

  - id: format/arguments-in-order
    goal: format("~w<~w<~w", [1, 2, 3])
    succeeds: true
    output: "1<2<3"

  - id: format/new-line
    goal: format("a~nb", [])
    succeeds: true
    output: "a\nb"

  - id: format/three-new-lines
    goal: format("a~3nb", [])
    succeeds: true
    output: "a\n\n\nb"

  - id: format/no-new-lines
    goal: format("a~0nb", [])
    succeeds: true
    output: "ab"

  - id: format/new-lines-from-an-argument
    goal: format("a~*nb", [2])
    succeeds: true
    output: "a\n\nb"

  - id: format/fresh-line-after-text
    goal: format("oak~Nelm", [])
    succeeds: true
    output: "oak\nelm"

  - id: format/fresh-line-after-a-new-line
    goal: format("oak~n~Nelm", [])
    succeeds: true
    output: "oak\nelm"

  - id: format/fresh-line-twice
    goal: format("oak~N~Nelm", [])
    succeeds: true
    output: "oak\nelm"

  - id: format/fresh-line-after-an-argument
    goal: format("~w~N.", [oak])
    succeeds: true
    output: "oak\n."

  - id: format/ignores-one
    goal: format("~w~i~w", [a, b, c])
    succeeds: true
    output: "ac"

  - id: format/ignores-a-variable
    goal: format("~i.", [_])
    succeeds: true
    output: "."

  - id: format/ignores-the-last
    goal: format("~w~i", [a, b])
    succeeds: true
    output: "a"

  - id: format/unbound-text
    goal: format(_, [oak])
    catch: error(_, _)

  - id: format/partial-text
    goal: format([o, k|_], [])
    catch: error(_, _)

  - id: format/compound-as-the-text
    goal: format(oak(1), [])
    catch: error(_, _)

  - id: format/tilde-at-the-end
    goal: format("oak~", [])
    catch: error(_, _)

  - id: format/count-at-the-end
    goal: format("oak~4", [])
    catch: error(_, _)

  - id: format/unknown-letter
    goal: format("~y", [oak])
    catch: error(_, _)

  - id: format/one-argument-short
    goal: format("~w and ~w", [oak])
    catch: error(_, _)

  - id: format/one-argument-over
    goal: format("~w", [oak, elm])
    catch: error(_, _)
    tags: [everyday]

  - id: format/argument-for-plain-text
    goal: format("oak", [elm])
    catch: error(_, _)

  - id: format/nothing-to-ignore
    goal: format("~i", [])
    catch: error(_, _)

  - id: format/partial-arguments
    goal: format("~w~w", [oak|_])
    catch: error(_, _)

  - id: format/no-argument-for-a-star
    goal: format("~*n", [])
    catch: error(_, _)

  - id: format/atom-for-a-star
    goal: format("~*c", [oak, 120])
    catch: error(_, _)

  - id: format/negative-star
    goal: format("~*c", [-1, 120])
    catch: error(_, _)

  - id: format/unbound-star
    goal: format("~*c", [_, 120])
    catch: error(_, _)
