cases:
  - id: arg/index-beyond-2-to-the-32
    goal: arg(4294967297, f(a), _)
    fails: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.5.2

  - id: arg/index-near-minus-2-to-the-32
    goal: arg(-4294967295, f(a), _)
    catch: error(domain_error(not_less_than_zero, -4294967295), _)
    requires: {max_integer: at_least(4294967295)}
    iso: 8.5.2.3

  - id: functor/arity-beyond-2-to-the-32
    goal: functor(_, f, 4294967297)
    catch: error(representation_error(max_arity), _)
    requires: {max_integer: at_least(4294967297), max_arity: at_most(4294967296)}
    iso: 8.5.1.3

  - id: functor/arity-near-minus-2-to-the-32
    goal: functor(_, f, -4294967295)
    catch: error(domain_error(not_less_than_zero, -4294967295), _)
    requires: {max_integer: at_least(4294967295)}
    iso: 8.5.1.3

  - id: functor/checked-arity-beyond-2-to-the-32
    goal: functor(f(a), _, 4294967297)
    one_of:
      - fails: true
      - catch: error(representation_error(max_arity), _)
    requires: {max_integer: at_least(4294967297)}
    iso: 8.5.1

  - id: atom_length/length-beyond-2-to-the-32
    goal: atom_length(k, 4294967297)
    fails: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.16.1

  - id: atom_length/length-near-minus-2-to-the-32
    goal: atom_length(k, -4294967295)
    catch: error(domain_error(not_less_than_zero, -4294967295), _)
    requires: {max_integer: at_least(4294967295)}
    iso: 8.16.1.3

  - id: sub_atom/before-beyond-2-to-the-32
    goal: sub_atom(nut, 4294967297, _, _, _)
    fails: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.16.3

  - id: sub_atom/length-beyond-2-to-the-32
    goal: sub_atom(nut, _, 4294967297, _, _)
    fails: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.16.3

  - id: sub_atom/after-beyond-2-to-the-32
    goal: sub_atom(nut, _, _, 4294967297, _)
    fails: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.16.3

  - id: sub_atom/before-near-minus-2-to-the-32
    goal: sub_atom(nut, -4294967295, _, _, _)
    catch: error(domain_error(not_less_than_zero, -4294967295), _)
    requires: {max_integer: at_least(4294967295)}
    iso: 8.16.3.3

  - id: char_code/code-beyond-2-to-the-32
    goal: char_code(_, 4294967403)
    catch: error(representation_error(character_code), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.16.6.3

  - id: atom_codes/code-beyond-2-to-the-32
    goal: atom_codes(_, [4294967403])
    catch: error(representation_error(character_code), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.16.5.3

  - id: number_codes/code-beyond-2-to-the-32
    goal: number_codes(_, [4294967351])
    catch: error(representation_error(character_code), _)
    requires: {max_integer: at_least(4294967351)}
    iso: 8.16.8.3

  - id: put_code/code-beyond-2-to-the-32
    goal: put_code(4294967403)
    catch: error(representation_error(character_code), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.12.3.3

  - id: get_code/code-beyond-2-to-the-32
    input: |
      k
    goal: get_code(4294967403)
    catch: error(representation_error(in_character_code), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.12.1.3

  - id: peek_code/code-beyond-2-to-the-32
    input: |
      k
    goal: peek_code(4294967403)
    catch: error(representation_error(in_character_code), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.12.2.3

  - id: put_byte/byte-beyond-2-to-the-32
    goal: open(f, write, S, [type(binary)]), put_byte(S, 4294967403)
    catch: error(type_error(byte, 4294967403), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.13.3.3

  - id: get_byte/byte-beyond-2-to-the-32
    files:
      f: |
        k
    goal: open(f, read, S, [type(binary)]), get_byte(S, 4294967403)
    catch: error(type_error(in_byte, 4294967403), _)
    requires: {max_integer: at_least(4294967403)}
    iso: 8.13.1.3

  - id: op/priority-beyond-2-to-the-32
    goal: op(4294967496, xfx, likes)
    catch: error(domain_error(operator_priority, 4294967496), _)
    requires: {max_integer: at_least(4294967496)}
    iso: 8.14.3.3

  - id: current_op/priority-beyond-2-to-the-32
    goal: current_op(4294967496, _, _)
    catch: error(domain_error(operator_priority, 4294967496), _)
    requires: {max_integer: at_least(4294967496)}
    iso: 8.14.4.3

  - id: current_predicate/arity-beyond-2-to-the-32
    goal: assertz(key(a)), current_predicate(key/4294967297)
    one_of:
      - fails: true
      - catch: error(representation_error(max_arity), _)
    requires: {max_integer: at_least(4294967297)}
    iso: 8.8.2

  - id: abolish/arity-beyond-2-to-the-32
    goal: assertz(key(a)), catch(abolish(key/4294967297), error(representation_error(max_arity), _), true), key(a)
    succeeds: true
    requires: {max_integer: at_least(4294967297)}
    iso: 8.9.4

  - id: writeq/variable-number-beyond-2-to-the-32
    goal: writeq('$VAR'(4294967297))
    succeeds: true
    output: "X165191049"
    requires: {max_integer: at_least(4294967297)}
    iso: 7.10.4

  - id: arg/index-beyond-2-to-the-64
    goal: arg(18446744073709551617, f(a), _)
    fails: true
    requires: {bounded: false}
    iso: 8.5.2

  - id: arg/index-near-minus-2-to-the-64
    goal: arg(-18446744073709551615, f(a), _)
    catch: error(domain_error(not_less_than_zero, -18446744073709551615), _)
    requires: {bounded: false}
    iso: 8.5.2.3

  - id: functor/arity-beyond-2-to-the-64
    goal: functor(_, f, 18446744073709551617)
    one_of:
      - catch: error(representation_error(max_arity), _)
      - catch: error(resource_error(_), _)
    requires: {bounded: false}
    iso: 8.5.1.3

  - id: functor/arity-near-minus-2-to-the-64
    goal: functor(_, f, -18446744073709551615)
    catch: error(domain_error(not_less_than_zero, -18446744073709551615), _)
    requires: {bounded: false}
    iso: 8.5.1.3

  - id: functor/checked-arity-beyond-2-to-the-64
    goal: functor(f(a), _, 18446744073709551617)
    one_of:
      - fails: true
      - catch: error(representation_error(max_arity), _)
    requires: {bounded: false}
    iso: 8.5.1

  - id: atom_length/length-beyond-2-to-the-64
    goal: atom_length(k, 18446744073709551617)
    fails: true
    requires: {bounded: false}
    iso: 8.16.1

  - id: atom_length/length-near-minus-2-to-the-64
    goal: atom_length(k, -18446744073709551615)
    catch: error(domain_error(not_less_than_zero, -18446744073709551615), _)
    requires: {bounded: false}
    iso: 8.16.1.3

  - id: sub_atom/before-beyond-2-to-the-64
    goal: sub_atom(nut, 18446744073709551617, _, _, _)
    fails: true
    requires: {bounded: false}
    iso: 8.16.3

  - id: sub_atom/length-beyond-2-to-the-64
    goal: sub_atom(nut, _, 18446744073709551617, _, _)
    fails: true
    requires: {bounded: false}
    iso: 8.16.3

  - id: sub_atom/after-beyond-2-to-the-64
    goal: sub_atom(nut, _, _, 18446744073709551617, _)
    fails: true
    requires: {bounded: false}
    iso: 8.16.3

  - id: sub_atom/before-near-minus-2-to-the-64
    goal: sub_atom(nut, -18446744073709551615, _, _, _)
    catch: error(domain_error(not_less_than_zero, -18446744073709551615), _)
    requires: {bounded: false}
    iso: 8.16.3.3

  - id: char_code/code-beyond-2-to-the-64
    goal: char_code(_, 18446744073709551723)
    catch: error(representation_error(character_code), _)
    requires: {bounded: false}
    iso: 8.16.6.3

  - id: atom_codes/code-beyond-2-to-the-64
    goal: atom_codes(_, [18446744073709551723])
    catch: error(representation_error(character_code), _)
    requires: {bounded: false}
    iso: 8.16.5.3
    note: An integer that is no character code is a representation error, whatever its size.

  - id: number_codes/code-beyond-2-to-the-64
    goal: number_codes(_, [18446744073709551671])
    catch: error(representation_error(character_code), _)
    requires: {bounded: false}
    iso: 8.16.8.3
    note: An integer that is no character code is a representation error, whatever its size.

  - id: put_code/code-beyond-2-to-the-64
    goal: put_code(18446744073709551723)
    catch: error(representation_error(character_code), _)
    requires: {bounded: false}
    iso: 8.12.3.3
    note: An integer that is no character code is a representation error, whatever its size.

  - id: get_code/code-beyond-2-to-the-64
    input: |
      k
    goal: get_code(18446744073709551723)
    catch: error(representation_error(in_character_code), _)
    requires: {bounded: false}
    iso: 8.12.1.3
    note: An integer that is no character code is a representation error, whatever its size.

  - id: peek_code/code-beyond-2-to-the-64
    input: |
      k
    goal: peek_code(18446744073709551723)
    catch: error(representation_error(in_character_code), _)
    requires: {bounded: false}
    iso: 8.12.2.3
    note: An integer that is no character code is a representation error, whatever its size.

  - id: put_byte/byte-beyond-2-to-the-64
    goal: open(f, write, S, [type(binary)]), put_byte(S, 18446744073709551723)
    catch: error(type_error(byte, 18446744073709551723), _)
    requires: {bounded: false}
    iso: 8.13.3.3

  - id: get_byte/byte-beyond-2-to-the-64
    files:
      f: |
        k
    goal: open(f, read, S, [type(binary)]), get_byte(S, 18446744073709551723)
    catch: error(type_error(in_byte, 18446744073709551723), _)
    requires: {bounded: false}
    iso: 8.13.1.3

  - id: op/priority-beyond-2-to-the-64
    goal: op(18446744073709551816, xfx, likes)
    catch: error(domain_error(operator_priority, 18446744073709551816), _)
    requires: {bounded: false}
    iso: 8.14.3.3

  - id: current_op/priority-beyond-2-to-the-64
    goal: current_op(18446744073709551816, _, _)
    catch: error(domain_error(operator_priority, 18446744073709551816), _)
    requires: {bounded: false}
    iso: 8.14.4.3

  - id: current_predicate/arity-beyond-2-to-the-64
    goal: assertz(key(a)), current_predicate(key/18446744073709551617)
    one_of:
      - fails: true
      - catch: error(representation_error(max_arity), _)
    requires: {bounded: false}
    iso: 8.8.2

  - id: abolish/arity-beyond-2-to-the-64
    goal: |-
      assertz(key(a)), catch(abolish(key/18446744073709551617), error(representation_error(max_arity), _), true),
      key(a)
    succeeds: true
    requires: {bounded: false}
    iso: 8.9.4

  - id: writeq/variable-number-beyond-2-to-the-64
    goal: writeq('$VAR'(18446744073709551617))
    succeeds: true
    output: "R709490156681136600"
    requires: {bounded: false}
    iso: 7.10.4

  - id: call/huge-integer
    goal: call(1000000000000000000000000000057)
    catch: error(type_error(callable, 1000000000000000000000000000057), _)
    requires: {bounded: false}
    iso: 7.8.3.3

  - id: atom_length/huge-integer-as-atom
    goal: atom_length(1000000000000000000000000000057, _)
    catch: error(type_error(atom, 1000000000000000000000000000057), _)
    requires: {bounded: false}
    iso: 8.16.1.3

  - id: assertz/huge-integer-as-body
    goal: assertz((p :- 1000000000000000000000000000057))
    catch: error(type_error(callable, 1000000000000000000000000000057), _)
    requires: {bounded: false}
    iso: 8.9.2.3

  - id: functor/huge-integer-as-name
    goal: functor(_, 1000000000000000000000000000057, 1)
    catch: error(type_error(atom, 1000000000000000000000000000057), _)
    requires: {bounded: false}
    iso: 8.5.1.3

  - id: floor/huge-integer-operand
    goal: _ is floor(18446744073709551616 + 1)
    catch: error(type_error(float, 18446744073709551617), _)
    requires: {bounded: false}
    iso: 9.1.6
    since: cor1
    note: By 7.9.2 an integer of any size is the wrong type here, and its value is the culprit.

  - id: truncate/huge-integer-operand
    goal: _ is truncate(18446744073709551616 + 1)
    catch: error(type_error(float, 18446744073709551617), _)
    requires: {bounded: false}
    iso: 9.1.6
    since: cor1
    note: By 7.9.2 an integer of any size is the wrong type here, and its value is the culprit. Trealla 3.6 agrees.

  - id: round/huge-integer-operand
    goal: _ is round(18446744073709551616 + 1)
    catch: error(type_error(float, 18446744073709551617), _)
    requires: {bounded: false}
    iso: 9.1.6
    since: cor1
    note: By 7.9.2 an integer of any size is the wrong type here, and its value is the culprit.

  - id: ceiling/huge-integer-operand
    goal: _ is ceiling(18446744073709551616 + 1)
    catch: error(type_error(float, 18446744073709551617), _)
    requires: {bounded: false}
    iso: 9.1.6
    since: cor1
    note: By 7.9.2 an integer of any size is the wrong type here, and its value is the culprit.
