cases:
  - id: gnu/instantiation-error-for-a-component
    goal: atom_chars(_, [a, _])
    catch: error(instantiation_error, _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.2 covers a variable inside an argument too.

  - id: gnu/uninstantiation-error
    goal: open('out.txt', write, handle)
    catch: error(uninstantiation_error(handle), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.3 names the argument that had to be a variable.

  - id: gnu/type-error
    goal: atom_length(box(1), _)
    catch: error(type_error(atom, box(1)), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.4 gives the expected type and the culprit.

  - id: gnu/domain-error
    goal: op(1300, xfx, likes)
    catch: error(domain_error(operator_priority, 1300), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.5 is for a value of the right type outside the domain.

  - id: gnu/existence-error
    goal: no_such_predicate(1)
    catch: error(existence_error(procedure, no_such_predicate/1), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.6 gives the kind of object and the culprit.

  - id: gnu/permission-error
    goal: get_char(user_output, _)
    catch: error(permission_error(input, stream, user_output), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.7 gives the operation, the permission and the culprit.

  - id: gnu/representation-error
    goal: char_code(_, -5)
    catch: error(representation_error(character_code), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.8 names the limit that was breached.

  - id: gnu/max-integer-is-not-raised
    goal: catch((number_chars(_, ['9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9']), F = none), error(F, _), true), F \= representation_error(max_integer)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.8 says that the max_integer error is not implemented.

  - id: gnu/min-integer-is-not-raised
    goal: catch((number_chars(_, ['-','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9','9']), F = none), error(F, _), true), F \= representation_error(min_integer)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.8 says that the min_integer error is not implemented.

  - id: gnu/evaluation-error
    goal: _ is 5 mod 0
    catch: error(evaluation_error(zero_divisor), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 leaves zero_divisor as the evaluation error that is implemented.

  - id: gnu/float-overflow-is-not-raised
    goal: catch((_ is 1.0e300 * 1.0e300, F = none), error(F, _), true), F \= evaluation_error(float_overflow)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 says that float_overflow is not implemented.

  - id: gnu/int-overflow-is-not-raised
    goal: catch((_ is 200000000 * 200000000 * 200000000, F = none), error(F, _), true), F \= evaluation_error(int_overflow)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 says that int_overflow is not implemented.

  - id: gnu/undefined-is-not-raised
    goal: catch((_ is sqrt(-4.0), F = none), error(F, _), true), F \= evaluation_error(undefined)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 says that undefined is not implemented.

  - id: gnu/underflow-is-not-raised
    goal: catch((_ is 1.0e-300 * 1.0e-300, F = none), error(F, _), true), F \= evaluation_error(underflow)
    succeeds: true
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 says that underflow is not implemented.

  - id: gnu/syntax-error-holds-an-atom
    input: |
      box(1, ).
    goal: catch(read(_), error(syntax_error(Why), C), true), atom(Why)
    answers:
      - C: read/1
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.11 explains a syntax error with an atom.

  - id: gnu/system-error-holds-an-atom
    goal: catch('$pl_err_system'(offline), error(system_error(Why), _), true)
    answers:
      - Why: offline
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: By 6.3.12 a catcher for a system error needs the argument.

  - id: gnu/iso-catcher-misses-system-error
    goal: catch('$pl_err_system'(offline), error(system_error, _), true)
    catch: error(system_error(offline), _)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.12 departs from ISO's bare atom, so ISO's catcher does not match.
