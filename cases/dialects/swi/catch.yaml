cases:
  - id: swi/catch-acts-as-call
    goal: catch((X = 1 ; X = 2), _, X = caught)
    answers:
      - X: 1
      - X: 2
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on catch/3 makes catch/3 call/1 when nothing is raised.

  - id: swi/innermost-catcher-that-unifies
    goal: catch(catch(catch(throw(ball), bat, W = inner), ball, W = middle), ball, W = outer)
    answers:
      - W: middle
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on catch/3 uses the innermost catch/3 whose catcher unifies.

  - id: swi/throw-cuts-the-choice-points
    goal: catch(((X = 1 ; X = 2), throw(got(X))), got(Y), true)
    answers:
      - Y: 1
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on catch/3 cuts every choice point of the goal.

  - id: swi/throw-undoes-bindings-and-keeps-the-ball
    goal: catch((X = 1, throw(got(X))), got(Y), true), var(X)
    answers:
      - Y: 1
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on catch/3 backtracks to the start of catch/3 while the thrown term is preserved.

  - id: swi/recovery-is-called-as-by-call
    goal: (N = 1 ; N = 2), catch(throw(ball), ball, !)
    answers:
      - N: 1
      - N: 2
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on catch/3 calls the recovery goal as call/1 does, so its cut is local.

  - id: swi/catcher-is-matched-before-backtracking
    goal: catch(catch((X = 1, throw(2)), X, W = inner), 2, W = outer)
    answers:
      - W: outer
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: >-
      throw/1 looks for the catcher before it backtracks, which shows when goal and catcher share a
      variable. ISO gives inner.
