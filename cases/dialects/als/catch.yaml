cases:
  - id: als/catch-acts-as-call
    goal: catch((X = 1 ; X = 2), _, X = caught)
    answers:
      - X: 1
      - X: 2
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: without a throw, catch/3 is call/1 and can be re-executed.

  - id: als/catch-fails-with-its-goal
    goal: catch(fail, _, true)
    fails: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: without a throw, catch/3 is call/1.

  - id: als/throw-during-re-execution
    goal: catch((X = 1 ; throw(again)), again, X = 2), X > 1
    answers:
      - X: 2
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the catch is in force again when its goal is re-executed.

  - id: als/throw-after-exit-is-out-of-scope
    goal: catch(true, _, write(wrong)), throw(late)
    catch: late
    output: ""
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: what runs after the goal has succeeded is outside the scope of the catch.

  - id: als/innermost-catch-wins
    goal: catch(catch(throw(ball), ball, W = inner), ball, W = outer)
    answers:
      - W: inner
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the innermost catch whose pattern unifies is used.

  - id: als/pattern-that-does-not-unify-is-passed
    goal: catch(catch(throw(ball), bat, W = inner), ball, W = outer)
    answers:
      - W: outer
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: only a catch whose pattern unifies is used.

  - id: als/unification-stays-intact
    goal: catch(throw(score(7)), score(N), M is N + 1)
    answers:
      - N: 7
        M: 8
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the handler runs with the reason and the pattern unified.

  - id: als/handler-is-an-ordinary-goal
    goal: catch(throw(ball), ball, (X = 1 ; X = 2))
    answers:
      - X: 1
      - X: 2
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the handler runs like any other goal.

  - id: als/handler-is-outside-its-catch
    goal: catch(throw(first), _, throw(second))
    catch: second
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: a throw from the handler goes to an earlier catch.

  - id: als/handler-throws-on
    goal: catch(catch(throw(rare), B, (B == common -> true ; throw(B))), rare, W = outer)
    answers:
      - W: outer
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: a general handler can pass on what it is not prepared for.

  - id: als/integer-list-example
    program: |
      integer_list(N, List) :- catch(il(N, []), int_list(List), true), !.
      il(0, L) :- throw(int_list(L)).
      il(N, L) :- NN is N - 1, il(NN, [N|L]).
    goal: integer_list(8, L)
    answers:
      - L: |-
          [1, 2, 3, 4, 5, 6, 7, 8]
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Examples: a list is built and thrown back as the result.

  - id: als/unbound-goal
    goal: catch(_, never, true)
    catch: error(instantiation_error, _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Errors: a variable as the goal is an instantiation error.

  - id: als/goal-not-callable-is-not-yet-an-error
    goal: G = 7, catch((catch(G, never, true) -> F = none ; F = none), error(F, _), true), F \= type_error(callable, _)
    succeeds: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Errors: the type error for a goal that is not callable is marked as not yet implemented.

  - id: als/cut-after-catch-is-determinate
    goal: catch((X = 1 ; X = 2), _, true), !
    answers:
      - X: 1
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Notes: a cut after the catch removes its choice point.
