cases:
  - id: operator_forms/priorities-of-arithmetic
    input: |
      1 + 2 * 3 ** 4 - 5 // 6.
    goal: read(T)
    answers:
      - T: -(+(1, *(2, **(3, 4))), //(5, 6))
    iso: 6.3.4

  - id: operator_forms/priorities-of-bitwise-operators
    input: |
      \ a /\ b << c \/ d >> e.
    goal: read(T)
    answers:
      - T: \/(/\(\(a), <<(b, c)), >>(d, e))
    iso: 6.3.4

  - id: operator_forms/priorities-of-control
    input: |
      a :- b, c -> d ; \+ e = f, g.
    goal: read(T)
    answers:
      - T: :-(a, ;(->(','(b, c), d), ','(\+(=(e, f)), g)))
    iso: 6.3.4

  - id: operator_forms/arrows-nest-to-the-right
    input: |
      a -> b -> c.
    goal: read(T)
    answers:
      - T: ->(a, ->(b, c))
    iso: 6.3.4

  - id: operator_forms/carets-nest-to-the-right
    input: |
      a ^ b ^ c.
    goal: read(T)
    answers:
      - T: ^(a, ^(b, c))
    iso: 6.3.4

  - id: operator_forms/power-after-a-caret
    input: |
      a ^ b ** c.
    goal: read(T)
    answers:
      - T: ^(a, **(b, c))
    iso: 6.3.4

  - id: operator_forms/caret-after-a-power
    input: |
      a ** b ^ c.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/minus-takes-the-whole-power
    input: |
      - a ^ b.
    goal: read(T)
    answers:
      - T: -(^(a, b))
    iso: 6.3.4

  - id: operator_forms/minus-takes-one-factor
    input: |
      - a * b.
    goal: read(T)
    answers:
      - T: |-
          *(-(a), b)
    iso: 6.3.4

  - id: operator_forms/minus-in-an-exponent
    input: |
      a ^ - b ^ c.
    goal: read(T)
    answers:
      - T: ^(a, -(^(b, c)))
    iso: 6.3.4

  - id: operator_forms/minus-term-as-right-operand-of-xfx
    input: |
      a ** - b.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/negative-number-as-right-operand-of-xfx
    input: |
      a ** -1.
    goal: read(T)
    answers:
      - T: |-
          **(a, -1)
    iso: 6.3.1.2

  - id: operator_forms/negative-number-as-a-base
    input: |
      -1 ^ 2.
    goal: read(T)
    answers:
      - T: ^(-1, 2)
    iso: 6.3.1.2

  - id: operator_forms/spaced-negative-number-as-a-base
    input: |
      - 1 ^ 2.
    goal: read(T)
    answers:
      - T: ^(-1, 2)
    iso: 6.3.1.2

  - id: operator_forms/functional-minus-as-a-base
    input: |
      -(1) ^ 2.
    goal: read(T)
    answers:
      - T: ^(-(1), 2)
    iso: 6.3.4

  - id: operator_forms/spaced-bracket-as-a-base
    input: |
      - (1) ^ 2.
    goal: read(T)
    answers:
      - T: -(^(1, 2))
    iso: 6.3.4

  - id: operator_forms/minus-before-a-bracketed-number
    input: |
      - (1).
    goal: read(T)
    answers:
      - T: -(1)
    iso: 6.3.4

  - id: operator_forms/minus-before-a-negative-number
    input: |
      - -1.
    goal: read(T)
    answers:
      - T: -(-1)
    iso: 6.3.4

  - id: operator_forms/bracketed-minus-before-a-number
    input: |
      (-) 1.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/infix-minus-before-a-negative-number
    input: |
      1 - -1.
    goal: read(T)
    answers:
      - T: -(1, -1)
    iso: 6.3.4

  - id: operator_forms/minus-after-a-closing-bracket
    input: |
      f(a)-1 + [b]-2 + (c)-3 + {d}-4.
    goal: read(T)
    answers:
      - T: -(+(-(+(-(+(-(f(a), 1), [b]), 2), c), 3), {d}), 4)
    iso: 6.3.4

  - id: operator_forms/minus-after-a-variable
    input: |
      N-1.
    goal: read(T)
    answers:
      - T: -(_, 1)
    iso: 6.3.4

  - id: operator_forms/plus-before-a-number-is-compound
    input: |
      +1.
    goal: read(T)
    answers:
      - T: +(1)
    iso: 6.3.4
    since: cor2

  - id: operator_forms/prefix-operators-in-a-row
    input: |
      \+ - \ - a.
    goal: read(T)
    answers:
      - T: \+(-(\(-(a))))
    iso: 6.3.4

  - id: operator_forms/prefix-after-infix-of-one-name
    input: |
      a - - - b.
    goal: read(T)
    answers:
      - T: -(a, -(-(b)))
    iso: 6.3.4

  - id: operator_forms/prefix-name-with-two-arguments
    input: |
      -(a, b).
    goal: read(T)
    answers:
      - T: -(a, b)
    iso: 6.3.4

  - id: operator_forms/prefix-before-a-bracketed-pair
    input: |
      - (a, b).
    goal: read(T)
    answers:
      - T: -(','(a, b))
    iso: 6.3.4

  - id: operator_forms/prefix-before-a-new-line-and-a-bracket
    input: |
      \+
      (a, b).
    goal: read(T)
    answers:
      - T: \+(','(a, b))
    iso: 6.3.4

  - id: operator_forms/functional-negation-as-the-left-operand
    input: |
      \+(a) = b.
    goal: read(T)
    answers:
      - T: =(\+(a), b)
    iso: 6.3.4

  - id: operator_forms/spaced-negation-takes-the-equation
    input: |
      \+ (a) = b.
    goal: read(T)
    answers:
      - T: \+(=(a, b))
    iso: 6.3.4

  - id: operator_forms/prefix-before-a-list-and-a-curly-term
    input: |
      f(-[a], -{b}, -[], -{}).
    goal: read(T)
    answers:
      - T: f(-([a]), -({b}), -([]), -({}))
    iso: 6.3.4

  - id: operator_forms/prefix-before-functional-notation-of-an-infix
    input: |
      \+ =(a, b).
    goal: read(T)
    answers:
      - T: \+(=(a, b))
    iso: 6.3.4

  - id: operator_forms/prefix-before-functional-notation-of-an-alphanumeric
    input: |
      - mod(a, b).
    goal: read(T)
    answers:
      - T: -(mod(a, b))
    iso: 6.3.4

  - id: operator_forms/prefix-before-functional-notation-of-comma
    input: |
      \+ ','(a, b).
    goal: read(T)
    answers:
      - T: \+(','(a, b))
    iso: 6.3.4

  - id: operator_forms/infix-before-functional-notation-of-an-infix
    input: |
      a = *(b, c).
    goal: read(T)
    answers:
      - T: =(a, *(b, c))
    iso: 6.3.4

  - id: operator_forms/infix-before-a-bracketed-pair
    input: |
      a-(b, c).
    goal: read(T)
    answers:
      - T: -(a, ','(b, c))
    iso: 6.3.4

  - id: operator_forms/alphanumeric-infix-before-a-bracketed-pair
    input: |
      a is(b, c).
    goal: read(T)
    answers:
      - T: is(a, ','(b, c))
    iso: 6.3.4

  - id: operator_forms/infix-before-a-bracket-that-starts-its-operand
    input: |
      a-(b)*c.
    goal: read(T)
    answers:
      - T: -(a, *(b, c))
    iso: 6.3.4

  - id: operator_forms/comma-before-a-bracket
    input: |
      a,(b,c),d.
    goal: read(T)
    answers:
      - T: |-
          ','(a, ','(','(b, c), d))
    iso: 6.3.4

  - id: operator_forms/semicolon-before-a-bracket
    input: |
      a;(b,c).
    goal: read(T)
    answers:
      - T: ;(a, ','(b, c))
    iso: 6.3.4

  - id: operator_forms/alphanumeric-infix-after-a-number
    input: |
      7mod 2.
    goal: read(T)
    answers:
      - T: mod(7, 2)
    iso: 6.3.4

  - id: operator_forms/alphanumeric-infix-between-quoted-atoms
    input: |
      'A'is'B'.
    goal: read(T)
    answers:
      - T: is('A', 'B')
    iso: 6.3.4

  - id: operator_forms/operator-alone
    input: |
      mod.
    goal: read(T)
    answers: [{T: mod}]
    iso: 6.3.1.3

  - id: operator_forms/prefix-operator-alone
    input: |
      \+ .
    goal: read(T)
    answers:
      - T: \+
    iso: 6.3.1.3

  - id: operator_forms/operator-in-nested-brackets
    input: |
      ((:-)).
    goal: read(T)
    answers:
      - T: :-
    iso: 6.3.1.3

  - id: operator_forms/operator-in-curly-brackets
    input: |
      {-}.
    goal: read(T)
    answers:
      - T: |-
          '{}'(-)
    iso: 6.3.6

  - id: operator_forms/prefix-operators-as-arguments
    input: |
      f(-, \+, :-, -).
    goal: read(T)
    answers:
      - T: f(-, \+, :-, -)
    iso: 6.3.3.1

  - id: operator_forms/prefix-operator-before-a-bar
    input: |
      [-|-].
    goal: read(T)
    answers:
      - T: |-
          [-|-]
    iso: 6.3.5

  - id: operator_forms/prefix-before-a-bracketed-operator
    input: |
      - (-).
    goal: read(T)
    answers:
      - T: -(-)
    iso: 6.3.1.3

  - id: operator_forms/bracketed-operators-around-an-infix
    input: |
      (-)-(-).
    goal: read(T)
    answers:
      - T: -(-, -)
    iso: 6.3.1.3

  - id: operator_forms/bracketed-operator-in-an-indicator
    input: |
      [(/)/2, (is)/2, (',')/2].
    goal: read(T)
    answers:
      - T: |-
          [/(/, 2), /(is, 2), /(',', 2)]
    iso: 6.3.1.3

  - id: operator_forms/prefix-before-a-bare-operator
    input: |
      - - .
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.1.3

  - id: operator_forms/bracketed-operator-is-no-infix
    input: |
      a (+) b.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/bracketed-operator-is-no-prefix
    input: |
      (\+) a.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/quoted-prefix-operator
    input: |
      '\\+' a.
    goal: read(T)
    answers:
      - T: \+(a)
    iso: 6.3.4

  - id: operator_forms/negation-as-an-argument
    input: |
      f(\+ a, b).
    goal: read(T)
    answers:
      - T: f(\+(a), b)
    iso: 6.3.3.1

  - id: operator_forms/negation-stops-at-a-comma
    input: |
      \+ a, b.
    goal: read(T)
    answers:
      - T: |-
          ','(\+(a), b)
    iso: 6.3.4

  - id: operator_forms/directive-takes-the-conjunction
    input: |
      :- a, b.
    goal: read(T)
    answers:
      - T: :-(','(a, b))
    iso: 6.3.4

  - id: operator_forms/directive-twice
    input: |
      :- :- a.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/query
    input: |
      ?- a ; b.
    goal: read(T)
    answers:
      - T: |-
          ?-(;(a, b))
    iso: 6.3.4

  - id: operator_forms/grammar-rule-is-only-a-term
    input: |
      a, [b] --> c.
    goal: read(T)
    answers:
      - T: -->(','(a, [b]), c)
    iso: 6.3.4

  - id: operator_forms/bracketed-term-has-priority-0
    input: |
      (a :- b) ^ (c, d).
    goal: read(T)
    answers:
      - T: ^(:-(a, b), ','(c, d))
    iso: 6.3.4.1

  - id: operator_forms/functional-neck-as-an-argument
    input: |
      f(:-(a, b), ;(c, d)).
    goal: read(T)
    answers:
      - T: f(:-(a, b), ;(c, d))
    iso: 6.3.3

  - id: operator_forms/curly-name-as-functor
    input: |
      {}(a).
    goal: read(T)
    answers:
      - T: |-
          {a}
    iso: 6.3.6

  - id: operator_forms/spaced-curly-name-as-functor
    input: |
      { }(a, b).
    goal: read(T)
    answers:
      - T: |-
          '{}'(a, b)
    iso: 6.3.3

  - id: operator_forms/curly-term-after-a-name
    input: |
      a{b}.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.6

  - id: operator_forms/list-after-a-variable
    input: |
      A[1].
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: operator_forms/bracket-after-a-number-in-curly-brackets
    input: |
      {1
      (2)}.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.6

  - id: operator_forms/bracket-after-a-number-in-a-list
    input: |
      [1
      (2)].
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.5

  - id: operator_forms/bracket-after-a-cut
    input: |
      {! (a)}.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.3

  - id: operator_forms/infix-before-a-closing-bracket
    input: |
      [a -].
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/infix-before-a-bar
    input: |
      [a + | b].
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/infix-before-a-comma
    input: |
      f(a *, b).
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/empty-brackets-as-an-operand
    input: |
      - ().
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/bar-alone-in-curly-brackets
    input: |
      {|}.
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.6

  - id: operator_forms/comma-alone-in-brackets
    input: |
      (,).
    goal: read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/comment-between-operator-and-operand
    input: |
      a /* x */ - /* y */ b % z
       * c.
    goal: read(T)
    answers:
      - T: -(a, *(b, c))
    iso: 6.4.1

  - id: operator_forms/postfix-after-a-compound
    input: |
      f(a) squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: squared(f(a))
    iso: 6.3.4

  - id: operator_forms/postfix-after-brackets
    input: |
      (a + b) squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: squared(+(a, b))
    iso: 6.3.4

  - id: operator_forms/postfix-after-a-list-and-a-curly-term
    input: |
      [a] squared + {b} squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: +(squared([a]), squared({b}))
    iso: 6.3.4

  - id: operator_forms/postfix-before-a-minus-and-a-number
    input: |
      a squared -1.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: -(squared(a), 1)
    iso: 6.3.4

  - id: operator_forms/postfix-before-closing-tokens
    input: |
      f(a squared, [b squared|c squared], {d squared}).
    goal: op(300, yf, squared), read(T)
    answers:
      - T: f(squared(a), [squared(b)|squared(c)], {squared(d)})
    iso: 6.3.4

  - id: operator_forms/postfix-over-a-tighter-infix
    input: |
      a ^ b squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: squared(^(a, b))
    iso: 6.3.4

  - id: operator_forms/postfix-over-a-tighter-prefix
    input: |
      - a squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: squared(-(a))
    iso: 6.3.4

  - id: operator_forms/postfix-under-a-looser-prefix
    input: |
      \+ a squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: \+(squared(a))
    iso: 6.3.4

  - id: operator_forms/postfix-name-in-functional-notation
    input: |
      squared(a) squared.
    goal: op(300, yf, squared), read(T)
    answers:
      - T: squared(squared(a))
    iso: 6.3.4

  - id: operator_forms/graphic-postfix-twice
    input: |
      a&&& &&& .
    goal: op(100, yf, &&&), read(T)
    answers:
      - T: |-
          &&&(&&&(a))
    iso: 6.3.4

  - id: operator_forms/postfix-after-a-negative-number
    input: |
      -1&&& .
    goal: op(100, yf, &&&), read(T)
    answers:
      - T: |-
          &&&(-1)
    iso: 6.3.1.2

  - id: operator_forms/fy-and-yf-of-one-priority
    input: |
      surely a squared.
    goal: op(300, fy, surely), op(300, yf, squared), read(T)
    answers:
      - T: surely(squared(a))
    iso: 6.3.4

  - id: operator_forms/fx-and-yf-of-one-priority
    input: |
      surely a squared.
    goal: op(300, fx, surely), op(300, yf, squared), read(T)
    answers:
      - T: squared(surely(a))
    iso: 6.3.4

  - id: operator_forms/fy-and-xf-of-one-priority
    input: |
      surely a squared.
    goal: op(300, fy, surely), op(300, xf, squared), read(T)
    answers:
      - T: surely(squared(a))
    iso: 6.3.4

  - id: operator_forms/fx-and-xf-of-one-priority
    input: |
      surely a squared.
    goal: op(300, fx, surely), op(300, xf, squared), read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/fy-and-yfx-of-one-priority
    input: |
      surely a + b.
    goal: op(500, fy, surely), read(T)
    answers:
      - T: surely(+(a, b))
    iso: 6.3.4

  - id: operator_forms/fx-and-yfx-of-one-priority
    input: |
      surely a + b.
    goal: op(500, fx, surely), read(T)
    answers:
      - T: +(surely(a), b)
    iso: 6.3.4

  - id: operator_forms/alphanumeric-prefix-before-a-negative-number
    input: |
      surely -1.
    goal: op(500, fx, surely), read(T)
    answers:
      - T: surely(-1)
    iso: 6.3.4

  - id: operator_forms/alphanumeric-prefix-before-a-prefix
    input: |
      surely - a.
    goal: op(500, fx, surely), read(T)
    answers:
      - T: surely(-(a))
    iso: 6.3.4

  - id: operator_forms/alphanumeric-prefix-before-a-curly-term
    input: |
      surely{a}.
    goal: op(500, fx, surely), read(T)
    answers:
      - T: surely({a})
    iso: 6.3.4

  - id: operator_forms/xfy-then-yfx-of-one-priority
    input: |
      a onto b + c.
    goal: op(500, xfy, onto), read(T)
    answers:
      - T: onto(a, +(b, c))
    iso: 6.3.4

  - id: operator_forms/xfy-and-yf-of-one-priority
    input: |
      a onto b squared.
    goal: op(300, xfy, onto), op(300, yf, squared), read(T)
    answers:
      - T: onto(a, squared(b))
    iso: 6.3.4

  - id: operator_forms/prefix-and-infix-of-one-name
    input: |
      onto a onto onto b.
    goal: op(300, fy, onto), op(500, yfx, onto), read(T)
    answers:
      - T: onto(onto(a), onto(b))
    iso: 6.3.4

  - id: operator_forms/prefix-and-postfix-of-one-name
    input: |
      twice a twice.
    goal: op(300, fy, twice), op(200, yf, twice), read(T)
    answers:
      - T: twice(twice(a))
    iso: 6.3.4

  - id: operator_forms/quoted-infix
    input: |
      a 'goes to' b.
    goal: op(700, xfx, 'goes to'), read(T)
    answers:
      - T: |-
          'goes to'(a, b)
    iso: 6.3.4

  - id: operator_forms/postfix-e-after-a-float
    input: |
      1.5e - 1.
    goal: op(300, xf, e), read(T)
    answers:
      - T: -(e(1.5), 1)
    iso: 6.4.5

  - id: operator_forms/postfix-e-before-a-sign-and-a-name
    input: |
      1.5e-a.
    goal: op(300, xf, e), read(T)
    answers:
      - T: -(e(1.5), a)
    iso: 6.4.5

  - id: operator_forms/infix-after-zero-is-no-radix
    input: |
      f(0box 1, 0xo 2).
    goal: op(300, xfx, [box, xo]), read(T)
    answers:
      - T: f(box(0, 1), xo(0, 2))
    iso: 6.4.4

  - id: operator_forms/lowest-and-highest-priority
    input: |
      - a tight b loose c loose d.
    goal: op(1, xfx, tight), op(1200, xfy, loose), read(T)
    answers:
      - T: loose(-(tight(a, b)), loose(c, d))
    iso: 6.3.4

  - id: operator_forms/negative-number-without-prefix-minus
    input: |
      f(-1, a - b).
    goal: op(0, fy, -), read(T)
    answers:
      - T: f(-1, -(a, b))
    iso: 6.3.1.2

  - id: operator_forms/removed-prefix-minus
    input: |
      - a.
    goal: op(0, fy, -), read(T)
    catch: error(syntax_error(_), _)
    iso: 6.3.4

  - id: operator_forms/changed-priority-and-associativity
    input: |
      a * b + c + d.
    goal: op(300, xfy, +), read(T)
    answers:
      - T: |-
          *(a, +(b, +(c, d)))
    iso: 6.3.4

  - id: operator_forms/bar-operator-leaves-list-tails
    input: |
      [a, (b | c)|d].
    goal: op(1105, xfy, '|'), read(T)
    answers:
      - T: |-
          [a, '|'(b, c)|d]
    iso: 6.3.4
    since: cor2

  - id: operator_forms/bar-operator-in-curly-brackets
    input: |
      {a ; b | c, d}.
    goal: op(1105, xfy, '|'), read(T)
    answers:
      - T: |-
          {'|'(;(a, b), ','(c, d))}
    iso: 6.3.4
    since: cor2

  - id: operator_forms/predefined-priorities
    program: |
      listed(1200, xfx, [:-, -->]).
      listed(1200, fx, [:-, ?-]).
      listed(1100, xfy, [;]).
      listed(1050, xfy, [->]).
      listed(1000, xfy, [',']).
      listed(900, fy, [\+]).
      listed(700, xfx, [=, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=]).
      listed(500, yfx, [+, -, /\, \/]).
      listed(400, yfx, [*, /, //, rem, mod, <<, >>]).
      listed(200, xfx, [**]).
      listed(200, xfy, [^]).
      listed(200, fy, [-, \]).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
    goal: findall(Op, (listed(P, S, Ops), among(Op, Ops), \+ current_op(P, S, Op)), X)
    answers:
      - X: |-
          []
    iso: 6.3.4.4

  - id: operator_forms/operator-declared-between-two-reads
    input: |
      onto(a, b). a onto b.
    goal: read(A), op(700, xfx, onto), read(B)
    answers:
      - A: onto(a, b)
        B: onto(a, b)
    iso: 6.3.4

  - id: operator_forms/declaration-survives-backtracking
    input: |
      a onto b.
    goal: (op(700, xfx, onto), fail ; read(T))
    answers:
      - T: onto(a, b)
    iso: 8.14.3.1

  - id: operator_forms/current-op-ignores-later-removal
    goal: op(123, xfx, [onto, unto]), findall(Op, (current_op(123, xfx, Op), op(0, xfx, [onto, unto])), X)
    one_of:
      - answers:
          - X: |-
              [onto, unto]
      - answers:
          - X: |-
              [unto, onto]
    iso: 8.14.4.1

  - id: operator_forms/current-op-gives-each-class
    goal: op(300, fy, onto), op(500, yfx, onto), op(400, xfx, onto), current_op(P, S, onto)
    one_of:
      - answers: [{P: 300, S: fy}, {P: 400, S: xfx}]
      - answers: [{P: 400, S: xfx}, {P: 300, S: fy}]
    iso: 8.14.4.1

  - id: operator_forms/removal-by-another-specifier-of-the-class
    goal: op(500, yfx, onto), op(300, fy, onto), op(0, xfx, onto), current_op(P, S, onto)
    answers: [{P: 300, S: fy}]
    iso: 8.14.3.1

  - id: operator_forms/minus-twice-before-a-variable
    input: |
      - - Stone.
    goal: read(Term)
    answers: [{ Term: -(-(_)) }]
    iso: 6.3.4.2
