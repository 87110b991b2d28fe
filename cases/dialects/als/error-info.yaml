cases:
  - id: als/missing-file-example
    goal: open(wombat, read, _)
    catch: error(existence_error(source_sink, wombat), [':'(sio, open(wombat, read, _, '?'))])
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Examples: the whole ball for a file that does not exist.

  - id: als/unbound-file-example
    goal: open(_, read, _)
    catch: error(instantiation_error, [':'(sio, open(_, read, _, _))])
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Examples: the ball for an unbound file. The manual prints the options as *, so they are left open.

  - id: als/error-info-is-a-list
    goal: catch(atom_length(_, _), error(_, Info), true), nonvar(Info), (Info == [] ; Info = [_|_])
    succeeds: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: ErrorInfo is a list.

  - id: als/error-info-names-module-and-goal
    goal: catch(atom_length(box(1), _), error(_, [':'(M, G)|_]), true), atom(M), functor(G, N, A)
    answers:
      - N: atom_length
        A: 2
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: M:G gives the module and the goal in which the error arose.

  - id: als/error-info-describes-syntax
    input: |
      box(1, ).
    goal: catch(read(_), error(syntax_error, Info), true), nonvar(Info), (Info = [syntax(C, M, L, _)|_] ; Info = [_, syntax(C, M, L, _)|_]), atom(C), atom(M), integer(L)
    succeeds: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: syntax/4 holds a context atom, a message atom, a line number and a stream.

  - id: als/error-info-gives-the-line
    input: |
      % 1
      % 2
      % 3
      % 4
      % 5
      box(1, ).
    goal: catch(read(_), error(syntax_error, Info), true), nonvar(Info), (Info = [syntax(_, _, L, _)|_] ; Info = [_, syntax(_, _, L, _)|_]), L >= 5, L =< 7
    succeeds: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the line number in syntax/4 is near the error, which is on line 6.

  - id: als/error-info-gives-the-stream
    input: |
      box(1, ).
    goal: current_input(S), catch(read(S, _), error(syntax_error, Info), true), nonvar(Info), (Info = [syntax(_, _, _, R)|_] ; Info = [_, syntax(_, _, _, R)|_]), R == S
    succeeds: true
    dialect: als
    source: ALS Prolog 3.5 reference manual, catch/3
    note: >-
      Description: the last argument of syntax/4 is the stream that was being read.
