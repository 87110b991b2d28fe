cases:
  - id: lists/unclosed
    input: |
      [one, two.
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/never-opened
    input: |
      one, two].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/closed-by-round-bracket
    input: |
      [one, two).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/leading-comma
    input: |
      [, one].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/trailing-comma
    input: |
      [one, ].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/doubled-comma
    input: |
      [one, , two].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/missing-comma
    input: |
      [one two].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/bar-without-head
    input: |
      [| Rest].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/bar-without-tail
    input: |
      [one |].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/comma-before-bar
    input: |
      [one, | Rest].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/two-tails
    input: |
      [one | Rest | More].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/element-after-tail
    input: |
      [one | Rest, two].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/doubled-bar
    input: |
      [one || Rest].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/quoted-bar-is-no-separator
    input: |
      [one '|' Rest].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/clause-as-element
    input: |
      [head :- body].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/if-then-as-tail
    input: |
      [one | test -> then].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/two-in-a-row
    input: |
      [one] [two].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: lists/atom-as-tail
    input: |
      [one | two].
    goal: read(T)
    answers:
      - T: |-
          [one|two]
    iso: 6.3.5

  - id: lists/list-as-tail
    input: |
      [one | [two | []]].
    goal: read(T)
    answers:
      - T: |-
          [one, two]
    iso: 6.3.5

  - id: lists/operators-as-element-and-tail
    input: |
      [mod | rem].
    goal: read(T)
    answers:
      - T: |-
          [(mod)|(rem)]
    iso: 6.3.5

  - id: lists/comment-inside-empty-list
    input: |
      [ /* none */ ].
    goal: read(T)
    answers:
      - T: |-
          []
    iso: 6.3.5

  - id: lists/bracketed-conjunction-is-one-element
    input: |
      [(one, two)].
    goal: read(T)
    answers:
      - T: |-
          [(one, two)]
    iso: 6.3.5

  - id: lists/dot-functor-builds-a-list
    input: |
      '.'(one, '.'(two, [])).
    goal: read(T)
    answers:
      - T: |-
          [one, two]
    iso: 6.3.5

  - id: lists/lone-bar-as-an-operand-while-it-is-an-operator
    input: |
      stone - [|] - pebble.
    goal: op(1105, xfy, '|'), read(Term)
    catch: error(syntax_error(_), _)
    iso: 6.3.5
    since: cor2
