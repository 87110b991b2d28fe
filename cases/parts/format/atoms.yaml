# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/atom
    goal: format("<~a>", [oak])
    succeeds: true
    output: "<oak>"

  - id: format/atom-is-not-quoted
    goal: format("~a", ['Red oak'])
    succeeds: true
    output: "Red oak"

  - id: format/empty-atom
    goal: format("<~a>", [''])
    succeeds: true
    output: "<>"

  - id: format/operator-atom
    goal: format("~a~a", [mod, -])
    succeeds: true
    output: "mod-"

  - id: format/atom-with-a-new-line
    goal: format("~a", ['a\nb'])
    succeeds: true
    output: "a\nb"

  - id: format/unbound-atom
    goal: format("<~a>", [_])
    catch: error(_, _)

  - id: format/compound-for-an-atom
    goal: format("~a", [oak(1)])
    catch: error(_, _)

  - id: format/character
    goal: format("~c", [111])
    succeeds: true
    output: "o"

  - id: format/two-characters
    goal: format("~c~c", [111, 107])
    succeeds: true
    output: "ok"

  - id: format/repeated-character
    goal: format("~4c", [61])
    succeeds: true
    output: "===="

  - id: format/character-no-times
    goal: format("<~0c>", [61])
    succeeds: true
    output: "<>"

  - id: format/character-times-an-argument
    goal: format("~*c", [3, 46])
    succeeds: true
    output: "..."

  - id: format/space-as-a-character
    goal: format("a~2cb", [32])
    succeeds: true
    output: "a  b"

  - id: format/new-line-as-a-character
    goal: format("a~cb", [10])
    succeeds: true
    output: "a\nb"

  - id: format/unbound-character
    goal: format("~c", [_])
    catch: error(_, _)

  - id: format/word-for-a-character
    goal: format("~c", [oak])
    catch: error(_, _)

  - id: format/negative-character
    goal: format("~c", [-1])
    catch: error(_, _)

  - id: format/float-for-a-character
    goal: format("~c", [97.0])
    catch: error(_, _)

  - id: format/string
    goal: format("<~s>", ["oak"])
    succeeds: true
    output: "<oak>"

  - id: format/string-of-codes
    goal: format("~s", [[111, 107]])
    succeeds: true
    output: "ok"

  - id: format/string-of-characters
    goal: format("~s", [[o, k]])
    succeeds: true
    output: "ok"

  - id: format/empty-string
    goal: format("<~s>", [[]])
    succeeds: true
    output: "<>"

  - id: format/two-strings
    goal: format("~s ~s", ["red", "oak"])
    succeeds: true
    output: "red oak"

  - id: format/string-holds-a-tilde
    goal: format("~s", ["~w"])
    succeeds: true
    output: "~w"

  - id: format/unbound-string
    goal: format("<~s>", [_])
    catch: error(_, _)

  - id: format/partial-string
    goal: format("~s", [[o|_]])
    catch: error(_, _)

  - id: format/compound-for-a-string
    goal: format("~s", [oak(1)])
    catch: error(_, _)

  - id: format/compound-in-a-string
    goal: format("~s", [[oak(1)]])
    catch: error(_, _)
