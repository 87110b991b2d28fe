cases:
  - id: disjunction/unbound-left
    goal: (_ ; write(ran))
    catch: error(instantiation_error, _)
    output: ""
    iso: 7.8.6

  - id: disjunction/unbound-right
    goal: (fail ; _)
    catch: error(instantiation_error, _)
    iso: 7.8.6

  - id: disjunction/ball-does-not-try-the-right
    goal: (throw(left) ; write(ran))
    catch: left
    output: ""
    iso: 7.8.6.1

  - id: disjunction/left-bindings-are-undone
    goal: (X = 1, fail ; _ is X)
    catch: error(instantiation_error, _)
    iso: 7.8.6.1

  - id: disjunction/is-transparent-to-cut
    goal: (X = a ; X = b), (fail ; !)
    answers: [{X: a}]
    iso: 7.8.6.1

  - id: disjunction/late-bound-if-then-is-not-if-then-else
    goal: G = (true -> X = then), (G ; X = else)
    answers: [{X: then}, {X: else}]
    iso: 7.8.6.1

  - id: disjunction/forty-branches-of-two-goals
    goal: |-
      findall(N, (
        N = 1, true ; N = 2, true ; N = 3, true ; N = 4, true ; N = 5, true
        ; N = 6, true ; N = 7, true ; N = 8, true ; N = 9, true ; N = 10, true
        ; N = 11, true ; N = 12, true ; N = 13, true ; N = 14, true ; N = 15, true
        ; N = 16, true ; N = 17, true ; N = 18, true ; N = 19, true ; N = 20, true
        ; N = 21, true ; N = 22, true ; N = 23, true ; N = 24, true ; N = 25, true
        ; N = 26, true ; N = 27, true ; N = 28, true ; N = 29, true ; N = 30, true
        ; N = 31, true ; N = 32, true ; N = 33, true ; N = 34, true ; N = 35, true
        ; N = 36, true ; N = 37, true ; N = 38, true ; N = 39, true ; N = 40, true
      ), [First, Second|_])
    answers: [{ First: 1, Second: 2 }]
    timeout: 2
    iso: 7.8.6
