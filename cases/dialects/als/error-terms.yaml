cases:
  - id: als/instantiation-error
    goal: atom_length(_, _)
    catch: error(instantiation_error, _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: instantiation_error is for an argument that is a variable.

  - id: als/type-atom
    goal: atom_length(box(1), _)
    catch: error(type_error(atom, box(1)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: atom is a valid type.

  - id: als/type-body
    goal: assertz((head :- 7))
    one_of:
      - catch: error(type_error(body, 7), _)
      - catch: error(type_error(callable, 7), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: body and callable are valid types, and the manual does not say which a clause body gets.

  - id: als/type-callable
    goal: clause(7, _)
    catch: error(type_error(callable, 7), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: callable is a valid type.

  - id: als/type-character
    goal: put_char(box(1))
    catch: error(type_error(character, box(1)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: character is a valid type.

  - id: als/type-compound
    goal: arg(1, flat, _)
    catch: error(type_error(compound, flat), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: compound is a valid type.

  - id: als/type-constant
    goal: functor(_, box(1), 0)
    catch: error(type_error(constant, box(1)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the valid types have constant where ISO has atomic.

  - id: als/type-integer
    goal: atom_length(one, three)
    catch: error(type_error(integer, three), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: integer is a valid type.

  - id: als/type-list
    goal: open('out.txt', write, _, plain)
    catch: error(type_error(list, plain), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: list is a valid type.

  - id: als/type-number
    goal: number_codes(seven, _)
    catch: error(type_error(number, seven), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: number is a valid type.

  - id: als/type-variable
    goal: open('out.txt', write, handle)
    catch: error(type_error(variable, handle), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: variable is a valid type, and there is no uninstantiation error.

  - id: als/domain-character-code-list
    goal: atom_codes(_, [box(1)])
    one_of:
      - catch: error(domain_error(character_code_list, _), _)
      - catch: error(type_error(integer, box(1)), _)
      - catch: error(representation_error(character_code), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: character_code_list is a valid domain, beside two other listed errors that fit a bad code.

  - id: als/domain-character-list
    goal: atom_chars(_, [box(1)])
    one_of:
      - catch: error(domain_error(character_list, _), _)
      - catch: error(type_error(character, box(1)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: character_list is a valid domain, beside the type character, which fits too.

  - id: als/domain-close-option
    goal: open('out.txt', write, S), close(S, [gently])
    catch: error(domain_error(close_option, gently), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: close_option is a valid domain.

  - id: als/domain-flag-value
    goal: set_prolog_flag(unknown, shrug)
    catch: error(domain_error(flag_value, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: flag_value is a valid domain.

  - id: als/domain-io-mode
    goal: open('out.txt', peruse, _)
    catch: error(domain_error(io_mode, peruse), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: io_mode is a valid domain.

  - id: als/domain-not-less-than-zero
    goal: functor(_, box, -1)
    catch: error(domain_error(not_less_than_zero, -1), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: not_less_than_zero is a valid domain.

  - id: als/domain-operator-priority
    goal: op(1300, xfx, likes)
    catch: error(domain_error(operator_priority, 1300), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: operator_priority is a valid domain.

  - id: als/domain-operator-specifier
    goal: op(650, infix, likes)
    catch: error(domain_error(operator_specifier, infix), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: operator_specifier is a valid domain.

  - id: als/domain-prolog-flag
    goal: set_prolog_flag(no_such_flag, on)
    catch: error(domain_error(prolog_flag, no_such_flag), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: prolog_flag is a valid domain.

  - id: als/domain-read-option
    input: |
      one.
    goal: read_term(_, [loudly])
    catch: error(domain_error(read_option, loudly), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: read_option is a valid domain.

  - id: als/domain-source-sink
    goal: open(not_a(source), read, _)
    catch: error(domain_error(source_sink, not_a(source)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: source_sink is a valid domain.

  - id: als/domain-stream-or-alias
    goal: set_input(not_a(stream))
    catch: error(domain_error(stream_or_alias, not_a(stream)), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: stream_or_alias is a valid domain.

  - id: als/domain-stream-option
    goal: open('out.txt', write, _, [sideways])
    catch: error(domain_error(stream_option, sideways), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: stream_option is a valid domain.

  - id: als/domain-stream-position
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [reposition(true)]), set_stream_position(S, somewhere)
    catch: error(domain_error(stream_position, somewhere), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: stream_position is a valid domain.

  - id: als/domain-write-option
    goal: write_term(item, [loudly])
    catch: error(domain_error(write_option, loudly), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: write_option is a valid domain.

  - id: als/domain-line-length
    goal: write_term(item, [line_length(-1)])
    one_of:
      - catch: error(domain_error(line_length, _), _)
      - catch: error(domain_error(positive_integer, _), _)
      - catch: error(domain_error(write_option, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: ALS adds the domains line_length and positive_integer, without saying where they replace
      write_option.

  - id: als/domain-depth-computation
    goal: write_term(item, [depth_computation(guess)])
    one_of:
      - catch: error(domain_error(depth_computation, _), _)
      - catch: error(domain_error(write_option, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: ALS adds the domain depth_computation, without saying where it replaces write_option.

  - id: als/existence-procedure
    goal: no_such_predicate(1)
    catch: error(existence_error(procedure, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: procedure is a type of object.

  - id: als/existence-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S), get_char(S, _)
    catch: error(existence_error(stream, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: stream is a type of object.

  - id: als/past-end-of-stream
    files:
      empty.txt: ""
    goal: open('empty.txt', read, S, [eof_action(error)]), get_char(S, _), get_char(S, _)
    one_of:
      - catch: error(existence_error(past_end_of_stream, _), _)
      - catch: error(permission_error(input, past_end_of_stream, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: past_end_of_stream is a type of object for both existence and permission errors.

  - id: als/permission-access-clause
    goal: clause(atom_length(_, _), _)
    catch: error(permission_error(access_clause, _, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the operations have access_clause where ISO has access.

  - id: als/permission-create
    goal: op(650, xfx, likes), op(150, xf, likes)
    catch: error(permission_error(create, operator, likes), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: create is an operation and operator a type of object.

  - id: als/permission-input
    goal: get_char(user_output, _)
    catch: error(permission_error(input, stream, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: input is an operation.

  - id: als/permission-modify
    goal: assertz(atom_length(one, 1))
    catch: error(permission_error(modify, static_procedure, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: modify is an operation and static_procedure a type of object.

  - id: als/permission-open
    goal: open('.', write, _)
    catch: error(permission_error(open, source_sink, '.'), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: open is an operation and source_sink a type of object.

  - id: als/permission-output
    goal: put_char(user_input, z)
    catch: error(permission_error(output, stream, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: output is an operation.

  - id: als/permission-reposition
    files:
      in.txt: |
        pq
      terms.txt: |
        first(1).
        second(2).
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), open('terms.txt', read, F, [reposition(false)]), set_stream_position(F, P)
    catch: error(permission_error(reposition, stream, _), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: reposition is an operation.

  - id: als/representation-character
    goal: char_conversion(zz, y)
    catch: error(representation_error(character), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: character is a limit.

  - id: als/representation-character-code
    goal: char_code(_, -5)
    catch: error(representation_error(character_code), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: character_code is a limit.

  - id: als/representation-exceeded-max-arity
    goal: current_prolog_flag(max_arity, M), N is M + 1, abolish(wide/N)
    catch: error(representation_error(exceeded_max_arity), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the limits have exceeded_max_arity where ISO has max_arity.

  - id: als/calculation-error-zero-divide
    goal: _ is 5 / 0
    catch: error(calculation_error(zero_divide), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: an exceptional value is a calculation_error/1, here zero_divide.

  - id: als/calculation-error-overflow
    goal: _ is 1.0e300 * 1.0e300
    catch: error(calculation_error(overflow), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: an exceptional value is a calculation_error/1, here overflow.

  - id: als/calculation-error-underflow
    goal: _ is 1.0e-300 * 1.0e-300
    catch: error(calculation_error(underflow), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: an exceptional value is a calculation_error/1, here underflow.

  - id: als/calculation-error-undefined
    goal: _ is sqrt(-4.0)
    catch: error(calculation_error(undefined), _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: an exceptional value is a calculation_error/1, here undefined.

  - id: als/syntax-error-is-a-bare-atom
    input: |
      box(1, ).
    goal: read(_)
    catch: error(syntax_error, _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: syntax_error has no argument.

  - id: als/syntax-error-follows-the-operators
    input: |
      17 mod 5.
    goal: op(0, yfx, mod), read(_)
    catch: error(syntax_error, _)
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: text is parsed with the current operator definitions.
