cases:
  - id: swi/formal-is-the-iso-term
    goal: _ is 5 // 0
    catch: error(evaluation_error(zero_divisor), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term takes the formal term from ISO.

  - id: swi/context-has-two-parts
    goal: atom_length(_, _)
    catch: error(instantiation_error, context(_, _))
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term gives context(Location, Message) as the general form.

  - id: swi/context-names-the-built-in
    goal: catch(atom_length(_, _), error(_, context(Where, _)), true), (Where = atom_length/2 -> true ; Where = _:atom_length/2)
    succeeds: true
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The Location of context(Location, Message) may be a predicate indicator, which can have a module.

  - id: swi/hand-built-exception-term
    goal: F =.. [type_error, list, one], C =.. [context, check/1, 'not a list'], E =.. [error, F, C], throw(E)
    catch: error(type_error(list, one), context(check/1, 'not a list'))
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term builds one from its parts.

  - id: swi/atom-length-does-not-run-backwards
    goal: atom_length(_, 12)
    catch: error(instantiation_error, _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The example under Instantiation Error in the ISO exceptions notes.

  - id: swi/empty-list-is-no-compound
    goal: compound_name_arguments([], _, _)
    catch: error(type_error(compound, []), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term has this example.

  - id: swi/bound-output-argument
    goal: open('out.txt', write, handle)
    catch: error(uninstantiation_error(handle), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: library(error), under uninstantiation_error/1, has this example.

  - id: swi/built-in-type-error
    goal: arg(first, box(1), _)
    catch: error(type_error(integer, first), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term gives the valid type and the culprit.

  - id: swi/built-in-domain-error
    goal: op(1300, xfx, likes)
    catch: error(domain_error(operator_priority, 1300), _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Domain Error, give the valid domain and the culprit.

  - id: swi/built-in-existence-error
    goal: open('missing.txt', read, _)
    catch: error(existence_error(source_sink, 'missing.txt'), _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Existence Error, give the type of object and the culprit.

  - id: swi/built-in-permission-error
    goal: get_char(user_output, _)
    catch: error(permission_error(input, stream, user_output), _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Permission Error, give the operation, the type and the culprit.

  - id: swi/built-in-representation-error
    goal: char_code(_, -5)
    one_of:
      - catch: error(representation_error(character_code), _)
      - catch: error(type_error(character_code, -5), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: library(error), under representation_error/1, says that other errors cover the limits of SWI-Prolog.

  - id: swi/syntax-error-holds-an-atom
    input: |
      box(1, ).
    goal: catch(read(_), error(syntax_error(Why), _), true), atom(Why)
    succeeds: true
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Syntax Error, have read/1 throw it with an atom.

  - id: swi/no-side-effect-before-an-argument-error
    goal: write_term(item, [quoted(true)|_])
    catch: error(instantiation_error, _)
    output: ""
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: >-
      The notes, at the head of their list, say that argument errors come before any side effect.
