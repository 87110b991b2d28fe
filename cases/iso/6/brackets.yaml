cases:
  - id: brackets/empty
    input: |
      left = ().
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/unclosed
    input: |
      (1 + 2.
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/never-opened
    input: |
      1 + 2).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/only-a-closing-bracket
    input: |
      ).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/crossed-with-list
    input: |
      ([one)].
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/two-groups-in-a-row
    input: |
      (one) (two).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/trailing-comma
    input: |
      (one, ).
    goal: read(_)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1

  - id: brackets/nested-add-nothing
    input: |
      (((one))).
    goal: read(T)
    answers:
      - T: one
    iso: 6.3.4.1

  - id: brackets/around-an-opening-bracket
    input: |
      ( [ ).
    goal: read(Term)
    catch: error(syntax_error(_), _)
    iso: 6.3.4.1
