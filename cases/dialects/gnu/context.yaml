cases:
  - id: gnu/caller-is-the-built-in
    goal: atom_length(_, _)
    catch: error(instantiation_error, atom_length/2)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 makes the indicator of the last built-in called the second argument.

  - id: gnu/caller-is-the-last-built-in
    goal: atom_length(one, _), atom_codes(_, _)
    catch: error(instantiation_error, atom_codes/2)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 names the last built-in called, not an earlier one.

  - id: gnu/caller-of-arithmetic
    goal: _ is 5 // 0
    catch: error(evaluation_error(zero_divisor), (is)/2)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 names the built-in predicate, so not the evaluable functor.

  - id: gnu/caller-keeps-its-arity
    goal: open('missing.txt', read, _)
    catch: error(existence_error(source_sink, 'missing.txt'), open/3)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 names the built-in that was called, here open/3 rather than open/4.

  - id: gnu/caller-is-indicator-or-atom
    goal: catch(no_such_predicate(1), error(_, C), true), nonvar(C), (atom(C) ; C = N/A, atom(N), integer(A))
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 allows two forms of context, an indicator and an atom.

  - id: gnu/hand-thrown-instantiation-error
    program: |
      my_pred(X) :-
          (nonvar(X) -> true ; throw(error(instantiation_error, my_pred/1))),
          (integer(X) -> true ; throw(error(type_error(integer, X), my_pred/1))).
    goal: my_pred(_)
    catch: error(instantiation_error, my_pred/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The first example of 6.3.1, without its stray comma, given a variable.

  - id: gnu/hand-thrown-type-error
    program: |
      my_pred(X) :-
          (nonvar(X) -> true ; throw(error(instantiation_error, my_pred/1))),
          (integer(X) -> true ; throw(error(type_error(integer, X), my_pred/1))).
    goal: my_pred(seven)
    catch: error(type_error(integer, seven), my_pred/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The first example of 6.3.1, without its stray comma, given an atom.

  - id: gnu/hand-written-checks-accept-an-integer
    program: |
      my_pred(X) :-
          (nonvar(X) -> true ; throw(error(instantiation_error, my_pred/1))),
          (integer(X) -> true ; throw(error(type_error(integer, X), my_pred/1))).
    goal: my_pred(7)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The first example of 6.3.1, without its stray comma, given an integer.

  - id: gnu/system-predicate-instantiation-error
    program: |
      my_pred(X) :-
          set_bip_name(my_pred, 1),
          (nonvar(X) -> true ; '$pl_err_instantiation'),
          (integer(X) -> true ; '$pl_err_type'(integer, X)).
    goal: my_pred(_)
    catch: error(instantiation_error, my_pred/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The second example of 6.3.1, given a variable.

  - id: gnu/system-predicate-type-error
    program: |
      my_pred(X) :-
          set_bip_name(my_pred, 1),
          (nonvar(X) -> true ; '$pl_err_instantiation'),
          (integer(X) -> true ; '$pl_err_type'(integer, X)).
    goal: my_pred(seven)
    catch: error(type_error(integer, seven), my_pred/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The second example of 6.3.1, given an atom.

  - id: gnu/system-predicates-accept-an-integer
    program: |
      my_pred(X) :-
          set_bip_name(my_pred, 1),
          (nonvar(X) -> true ; '$pl_err_instantiation'),
          (integer(X) -> true ; '$pl_err_type'(integer, X)).
    goal: my_pred(7)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: The second example of 6.3.1, given an integer.

  - id: gnu/current-bip-name-recovers-the-context
    goal: set_bip_name(check, 3), current_bip_name(N, A)
    answers:
      - N: check
        A: 3
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 has current_bip_name/2 give back what set_bip_name/2 set.

  - id: gnu/negative-arity-leaves-the-name
    goal: set_bip_name(check, -1), '$pl_err_instantiation'
    catch: error(instantiation_error, check)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: By 6.3.1 only the name counts when the arity is below zero.

  - id: gnu/zero-arity-is-kept
    goal: set_bip_name(check, 0), '$pl_err_instantiation'
    catch: error(instantiation_error, check/0)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 drops the arity only when it is below zero.

  - id: gnu/later-context-replaces-earlier
    goal: set_bip_name(first, 1), set_bip_name(second, 2), '$pl_err_instantiation'
    catch: error(instantiation_error, second/2)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 has one implicit context, which set_bip_name/2 sets.

  - id: gnu/built-in-replaces-the-context
    goal: set_bip_name(check, 3), atom_length(_, _)
    catch: error(instantiation_error, atom_length/2)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: By 6.3.1 an error of a built-in names that built-in.

  - id: gnu/error-is-recovered-by-catch
    goal: catch((set_bip_name(check, 3), '$pl_err_type'(list, one)), error(F, C), true)
    answers:
      - F: type_error(list, one)
        C: check/3
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.1 says that catch/3 recovers from an error.
