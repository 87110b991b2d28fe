cases:
  - id: current_op/priority-above-1200
    goal: current_op(1201, _, mod)
    catch: error(domain_error(operator_priority, 1201), _)
    iso: 8.14.4.3

  - id: current_op/negative-priority
    goal: current_op(-1, _, _)
    catch: error(domain_error(operator_priority, -1), _)
    iso: 8.14.4.3

  - id: current_op/atom-as-priority
    goal: current_op(high, _, _)
    catch: error(domain_error(operator_priority, high), _)
    iso: 8.14.4.3

  - id: current_op/float-as-priority
    goal: current_op(400.0, yfx, mod)
    catch: error(domain_error(operator_priority, 400.0), _)
    iso: 8.14.4.3

  - id: current_op/unknown-specifier
    goal: current_op(_, infix, _)
    catch: error(domain_error(operator_specifier, infix), _)
    iso: 8.14.4.3

  - id: current_op/number-as-specifier
    goal: current_op(_, 2, _)
    one_of:
      - catch: error(domain_error(operator_specifier, 2), _)
      - catch: error(type_error(atom, 2), _)
    iso: 8.14.4.3

  - id: current_op/compound-as-specifier
    goal: current_op(_, kind(yfx), mod)
    one_of:
      - catch: error(domain_error(operator_specifier, kind(yfx)), _)
      - catch: error(type_error(atom, kind(yfx)), _)
    iso: 8.14.4.3

  - id: current_op/number-as-operator
    goal: current_op(_, _, 9)
    catch: error(type_error(atom, 9), _)
    iso: 8.14.4.3

  - id: current_op/list-as-operator
    goal: current_op(_, _, [mod])
    catch: error(type_error(atom, [mod]), _)
    iso: 8.14.4.3

  - id: current_op/bad-priority-for-what-is-no-operator
    goal: current_op(1201, _, likes)
    catch: error(domain_error(operator_priority, 1201), _)
    iso: 8.14.4.3

  - id: current_op/atom-that-is-no-operator-fails
    goal: current_op(_, _, likes)
    fails: true
    iso: 8.14.4

  - id: current_op/other-priority-fails
    goal: current_op(1200, _, mod)
    fails: true
    iso: 8.14.4

  - id: current_op/comma-can-be-inspected
    goal: current_op(P, S, ',')
    answers:
      - P: 1000
        S: xfy
    iso: 8.14.4

  - id: current_op/found-by-each-specifier
    goal: |-
      op(201, fx, p1), op(202, fy, p2), op(203, xf, p3), op(204, yf, p4), op(205, xfx, p5), op(206, xfy, p6), op(207, yfx, p7),
      current_op(201, fx, A), current_op(202, fy, B), current_op(203, xf, C), current_op(204, yf, D),
      current_op(205, xfx, E), current_op(206, xfy, F), current_op(207, yfx, G)
    answers: [{ A: p1, B: p2, C: p3, D: p4, E: p5, F: p6, G: p7 }]
    iso: 8.14.4
