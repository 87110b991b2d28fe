cases:
  - id: swi/instantiation-error-drops-its-argument
    goal: instantiation_error(term)
    catch: error(instantiation_error, _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that the argument is not used.

  - id: swi/uninstantiation-error
    goal: uninstantiation_error(term)
    catch: error(uninstantiation_error(term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/type-error
    goal: type_error(type, term)
    catch: error(type_error(type, term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/domain-error
    goal: domain_error(type, term)
    catch: error(domain_error(type, term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/existence-error
    goal: existence_error(type, term)
    catch: error(existence_error(type, term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/existence-error-with-a-set
    goal: existence_error(key, colour, [size, weight])
    catch: error(existence_error(key, colour, [size, weight]), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: library(error) puts the set in a third argument.

  - id: swi/iso-catcher-misses-existence-error-with-a-set
    goal: catch(existence_error(key, colour, []), error(existence_error(_, _), _), true)
    catch: error(existence_error(key, colour, []), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: library(error) says that existence_error/3 is outside ISO, so ISO's catcher does not match.

  - id: swi/permission-error
    goal: permission_error(action, type, term)
    catch: error(permission_error(action, type, term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/representation-error
    goal: representation_error(max_arity)
    catch: error(representation_error(max_arity), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/resource-error
    goal: resource_error(patience)
    catch: error(resource_error(patience), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/syntax-error
    goal: syntax_error(term)
    catch: error(syntax_error(term), _)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on the exception term says that this predicate of library(error) throws its own term.

  - id: swi/context-is-left-unbound
    goal: catch(type_error(type, term), C, true)
    answers:
      - C: error(type_error(type, term), _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Examples, show a fresh variable as the context.

  - id: swi/no-thrower-for-system-error
    goal: system_error
    catch: error(existence_error(procedure, _), _)
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under System Error, say that library(error) has no predicate for it.
