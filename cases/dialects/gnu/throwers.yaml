cases:
  - id: gnu/pl-err-instantiation
    goal: set_bip_name(check, 1), '$pl_err_instantiation'
    catch: error(instantiation_error, check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.2 raises an instantiation error in the current context.

  - id: gnu/pl-err-uninstantiation
    goal: set_bip_name(check, 1), '$pl_err_uninstantiation'(bound)
    catch: error(uninstantiation_error(bound), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.3 raises an uninstantiation error in the current context.

  - id: gnu/pl-err-type
    goal: set_bip_name(check, 1), '$pl_err_type'(atom, box(1))
    catch: error(type_error(atom, box(1)), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.4 raises a type error in the current context.

  - id: gnu/pl-err-domain
    goal: set_bip_name(check, 1), '$pl_err_domain'(not_less_than_zero, -3)
    catch: error(domain_error(not_less_than_zero, -3), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.5 raises a domain error in the current context.

  - id: gnu/pl-err-existence
    goal: set_bip_name(check, 1), '$pl_err_existence'(stream, log)
    catch: error(existence_error(stream, log), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.6 raises an existence error in the current context.

  - id: gnu/pl-err-permission
    goal: set_bip_name(check, 1), '$pl_err_permission'(modify, flag, bounded)
    catch: error(permission_error(modify, flag, bounded), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.7 raises a permission error in the current context.

  - id: gnu/pl-err-representation
    goal: set_bip_name(check, 1), '$pl_err_representation'(max_arity)
    catch: error(representation_error(max_arity), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.8 raises a representation error in the current context.

  - id: gnu/pl-err-evaluation
    goal: set_bip_name(check, 1), '$pl_err_evaluation'(zero_divisor)
    catch: error(evaluation_error(zero_divisor), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.9 raises an evaluation error in the current context.

  - id: gnu/pl-err-resource
    goal: set_bip_name(check, 1), '$pl_err_resource'(print_object_not_linked)
    catch: error(resource_error(print_object_not_linked), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.10 raises a resource error in the current context.

  - id: gnu/pl-err-syntax
    goal: set_bip_name(check, 1), '$pl_err_syntax'('bad token')
    catch: error(syntax_error('bad token'), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.11 raises a syntax error in the current context.

  - id: gnu/pl-err-system
    goal: set_bip_name(check, 1), '$pl_err_system'('disk full')
    catch: error(system_error('disk full'), check/1)
    dialect: gnu
    source: GNU Prolog 1.4.5 manual
    note: 6.3.12 gives system_error an argument, which it calls an extension to ISO.
