cases:
  - id: swi/own-message-as-a-grammar-rule
    program: |
      :- multifile prolog:message//1.
      :- dynamic tray/1.
      tray(3).
      prolog:message(jam) --> {tray(N)}, ['Jam in tray ~w'-[N]].
    goal: retract(tray(3)), assertz(tray(4)), message_to_string(jam, S), write(S)
    succeeds: true
    output: Jam in tray 4
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages lets clauses for prolog:message give the text of new terms, and a grammar rule is such a clause.

  - id: swi/lines-format-quotes-on-request
    goal: print_message_lines(user_output, '> ', ['~w, ~q, ~a, ~p'-['A b', 'A b', 'A b', 'A b']])
    succeeds: true
    output: |
      > A b, 'A b', A b, 'A b'
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands an element Format-Args to format/3.

  - id: swi/lines-format-names-numbered-variables
    goal: print_message_lines(user_output, '> ', ['~w ~q'-['$VAR'(1), '$VAR'(2)]])
    succeeds: true
    output: |
      > B C
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands an element Format-Args to format/3.

  - id: swi/lines-format-takes-write-options
    goal: print_message_lines(user_output, '> ', ['~W'-['A'+'$VAR'(1), [quoted(true), ignore_ops(true), numbervars(true)]]])
    succeeds: true
    output: |
      > +('A',B)
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands an element Format-Args to format/3.

  - id: swi/lines-format-new-line-has-no-prefix
    goal: print_message_lines(user_output, '> ', ['~d~nleft'-[12]])
    succeeds: true
    output: |
      > 12
      left
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands an element Format-Args to format/3, and only the element nl repeats the prefix.
