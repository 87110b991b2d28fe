cases:
  - id: throw/unbound-ball
    goal: throw(_)
    catch: error(instantiation_error, _)
    iso: 7.8.10.3

  - id: throw/unbound-ball-does-not-match-any-catcher
    goal: catch(throw(_), anything, true)
    catch: error(instantiation_error, _)
    iso: 7.8.10.3

  - id: throw/unbound-ball-shared-with-catcher
    goal: catch(throw(B), B, true), nonvar(B), B = error(E, _)
    answers: [{E: instantiation_error}]
    iso: 7.8.10.3

  - id: throw/atom-ball
    goal: throw(marble)
    catch: marble
    iso: 7.8.10.1

  - id: throw/negative-integer-ball
    goal: throw(-12)
    catch: -12
    iso: 7.8.10.1

  - id: throw/float-ball
    goal: throw(0.25)
    catch: 0.25
    iso: 7.8.10.1

  - id: throw/list-ball
    goal: throw([a, 1, f(b)])
    catch: |-
      [a, 1, f(b)]
    iso: 7.8.10.1

  - id: throw/ball-is-not-evaluated
    goal: throw(1 / 0)
    catch: 1 / 0
    iso: 7.8.10.1

  - id: throw/ball-is-not-converted-to-a-goal
    goal: throw((fail, 42))
    catch: (fail, 42)
    iso: 7.8.10.1

  - id: throw/ball-keeps-shared-variables
    goal: throw(duo(X, X))
    catch: duo(A, A)
    iso: 7.8.10.1

  - id: throw/ball-keeps-bindings-that-are-undone
    goal: B = box(X), X = full, throw(B)
    catch: box(full)
    iso: 7.8.10.1

  - id: throw/error-term-keeps-its-context
    goal: throw(error(type_error(atom, 1), my_place))
    catch: error(type_error(atom, 1), my_place)
    iso: 7.8.10.1

  - id: throw/error-term-keeps-unbound-context
    goal: catch(throw(error(instantiation_error, _)), error(_, C), true)
    answers: [{C: _}]
    iso: 7.8.10.1

  - id: throw/ball-is-a-renamed-copy
    goal: catch(throw(box(X)), box(Y), true), Y = bound
    answers: [{X: _, Y: bound}]
    iso: 7.8.10.1

  - id: throw/copy-is-made-before-bindings-are-undone
    goal: catch((X = full, throw(box(X))), box(Y), true)
    answers: [{X: _, Y: full}]
    iso: 7.8.10.1

  - id: throw/catcher-may-instantiate-the-ball
    goal: catch(throw(duo(X, X)), duo(1, Y), true)
    answers: [{X: _, Y: 1}]
    iso: 7.8.10.1

  - id: throw/unwinds-deep-recursion
    goal: assertz((descend(N) :- N =:= 0 -> throw(bottom) ; M is N - 1, descend(M), write(up))), descend(500)
    catch: bottom
    output: ""
    iso: 7.8.10.1

  - id: throw/variable-in-the-ball-is-a-copy
    goal: catch(throw(sack(Mine)), sack(Caught), true), Mine \== Caught
    succeeds: true
    iso: 7.8.10
