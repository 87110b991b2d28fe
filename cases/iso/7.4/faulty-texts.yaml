# A processor must reject text whose syntax is wrong (5.1 c). The standard does not say how a clause that it forbids
# is refused, so those cases only demand that it does not take effect.
cases:
  - id: faulty_text/missing-bracket
    program: |
      pebble(grey.
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/fault-in-the-last-clause
    program: |
      pebble(grey).
      pebble(red blue).
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/last-clause-without-an-end
    program: |
      pebble(grey).
      pebble(red)
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/unclosed-comment
    program: |
      pebble(grey).
      /* pebble(red).
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/unclosed-quote
    program: |
      pebble('grey).
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/operator-used-before-its-directive
    program: |
      pebble(a onto b).
      :- op(700, xfx, onto).
    goal: true
    load_error: true
    iso: 7.4.2.4

  - id: faulty_text/operator-used-after-its-removal
    program: |
      :- op(700, xfx, onto).
      :- op(0, xfx, onto).
      pebble(a onto b).
    goal: true
    load_error: true
    iso: 7.4.2.4

  - id: faulty_text/fault-in-a-directive
    program: |
      :- dynamic(pebble/).
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/fault-in-an-included-text
    files:
      part.pl: |
        pebble(red blue).
    program: |
      :- include('part.pl').
    goal: true
    load_error: true
    iso: 7.4.2.7

  - id: faulty_text/clause-for-a-built-in
    program: |
      atom_length(_, wrong).
    goal: atom_length(abc, X)
    one_of:
      - load_error: true
      - answers: [{X: 3}]
    iso: 7.4.3

  - id: faulty_text/clause-for-a-control-construct
    program: |
      call(_) :- throw(replaced).
    goal: G = call(true), G
    one_of:
      - load_error: true
      - succeeds: true
    iso: 7.4.3

  - id: faulty_text/conjunction-as-a-clause
    program: |
      pebble(grey), pebble(red).
    goal: pebble(_)
    one_of:
      - load_error: true
      - catch: error(existence_error(procedure, pebble/1), _)
    iso: 7.4.3

  - id: faulty_text/number-in-a-body
    program: |
      pebble :- true, 7.
    goal: pebble
    one_of:
      - load_error: true
      - catch: error(existence_error(procedure, pebble/0), _)
      - catch: error(type_error(callable, _), _)
    iso: 7.4.3

  - id: faulty_text/dynamic-declaration-of-a-built-in
    program: |
      :- dynamic(atom_length/2).
    goal: assertz(atom_length(a, b))
    one_of:
      - load_error: true
      - catch: error(permission_error(modify, static_procedure, atom_length/2), _)
    iso: 7.4.2.1

  - id: faulty_text/directive-changes-the-comma
    program: |
      :- op(200, xfx, ',').
    goal: current_op(X, _, ',')
    one_of:
      - load_error: true
      - answers: [{X: 1000}]
    iso: 7.4.2.4

  - id: faulty_text/closing-bracket-comes-first
    program: |
      ] pebble.
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/comma-after-a-bracket-that-stays-open
    program: |
      pebble( , .
    goal: true
    load_error: true
    iso: 6.2.1

  - id: faulty_text/rule-whose-head-is-a-variable
    program: |
      Anything :- pebble(Anything).
    goal: true
    load_error: true
    iso: 6.2.1
