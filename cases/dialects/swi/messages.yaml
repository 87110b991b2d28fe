cases:
  - id: swi/print-and-fail-example
    goal: catch(atom_length(_, _), E, (print_message(error, E), fail))
    fails: true
    output: ""
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The example on printing messages prints the error, on user_error, and does not pass it on.

  - id: swi/every-kind-is-accepted
    goal: E = error(instantiation_error, _), print_message(informational, E), print_message(banner, E), print_message(warning, E), print_message(error, E), print_message(help, E), print_message(silent, E)
    succeeds: true
    output: ""
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: These are among the kinds of print_message/2, which writes to user_error.

  - id: swi/hook-gets-term-and-kind
    program: |
      :- dynamic(message_hook/3).
      :- multifile(message_hook/3).
      message_hook(jam(N), Kind, _) :- write(Kind-N).
    goal: print_message(warning, jam(3))
    succeeds: true
    output: warning-3
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages passes the term and the kind of print_message/2 to message_hook/3.

  - id: swi/hook-sees-silent-messages
    program: |
      :- dynamic(message_hook/3).
      :- multifile(message_hook/3).
      message_hook(jam(_), silent, _) :- write(seen).
    goal: print_message(silent, jam(3))
    succeeds: true
    output: seen
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages uses message_hook/3 to print messages that are normally silent.

  - id: swi/failing-hook-does-not-fail-the-message
    program: |
      :- dynamic(message_hook/3).
      :- multifile(message_hook/3).
      message_hook(jam(_), _, _) :- write(seen), fail.
    goal: print_message(warning, jam(3))
    succeeds: true
    output: seen
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages goes on to print the message when message_hook/3 fails.

  - id: swi/hook-gets-printable-lines
    program: |
      :- dynamic(message_hook/3).
      :- multifile(message_hook/3).
      message_hook(jam(_), _, Lines) :- print_message_lines(user_output, '> ', Lines).
      :- multifile(prolog:message/3).
      prolog:message(jam(N), ['Jam in tray ~w'-[N]|Rest], Rest).
    goal: print_message(error, jam(3))
    succeeds: true
    output: |
      > Jam in tray 3
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages translates the term first and gives the hook lines for print_message_lines/3.

  - id: swi/own-message-rule
    program: |
      :- multifile(prolog:message/3).
      prolog:message(jam(N), ['Jam in tray ~w'-[N]|Rest], Rest).
    goal: message_to_string(jam(3), S), write(S)
    succeeds: true
    output: Jam in tray 3
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages lets clauses for prolog:message give the text of new terms.

  - id: swi/instantiation-message
    goal: message_to_string(error(instantiation_error, _), S), write(S)
    succeeds: true
    output: Arguments are not sufficiently instantiated
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes, under Instantiation Error, show this text.

  - id: swi/resource-message
    goal: message_to_string(error(resource_error(patience), _), S), write(S)
    succeeds: true
    output: |-
      Not enough resources: patience
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes quote this rule from boot/messages.pl.

  - id: swi/evaluable-message
    goal: message_to_string(error(type_error(evaluable, seven/0), _), S), write(S)
    succeeds: true
    output: |-
      Arithmetic: `seven/0' is not a function
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes quote this rule from boot/messages.pl.

  - id: swi/attributed-variables-message
    goal: message_to_string(error(type_error(free_of_attvar, box(1)), _), S), write(S)
    succeeds: true
    output: |-
      Type error: `box(1)' contains attributed variables
    dialect: swi
    source: a third party's undated notes, "Throwing ISO standard exceptions"
    note: The notes quote this rule from boot/messages.pl.

  - id: swi/lines-format-with-arguments
    goal: print_message_lines(user_output, '> ', ['~w of ~w'-[1, 2]])
    succeeds: true
    output: |
      > 1 of 2
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands an element Format-Args to format/3.

  - id: swi/lines-format-alone
    goal: print_message_lines(user_output, '> ', ['about ~~5'])
    succeeds: true
    output: |
      > about ~5
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages hands a bare format to format/3 with no arguments.

  - id: swi/lines-nl-repeats-the-prefix
    goal: print_message_lines(user_output, '> ', [one, nl, two])
    succeeds: true
    output: |
      > one
      > two
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages has nl start a new line with the prefix when more follows.

  - id: swi/lines-flush-drops-the-final-new-line
    goal: print_message_lines(user_output, '> ', [one, flush])
    succeeds: true
    output: |-
      > one
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages writes no final new line when flush comes last.

  - id: swi/lines-start-at-the-margin
    goal: write(user_output, busy), print_message_lines(user_output, '> ', [one])
    succeeds: true
    output: |
      busy
      > one
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages forces the line position to 0 unless at_same_line comes first.

  - id: swi/lines-at-same-line
    goal: write(user_output, busy), print_message_lines(user_output, '> ', [at_same_line, one, nl, two])
    succeeds: true
    output: |
      busyone
      > two
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages has at_same_line drop the first prefix and stay on the line.

  - id: swi/lines-go-to-the-given-stream
    goal: open('out.txt', write, W), print_message_lines(W, 'pre', ['fix.']), close(W), open('out.txt', read, R), read(R, T)
    answers:
      - T: prefix
    output: ""
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    note: The section on printing messages has print_message_lines/3 print on its first argument.
