# format/2,3 as GNU Prolog 1.6's manual describes PIP-0110. Which error is thrown is left open.
part: format
cases:
  - id: format/to-standard-output
    goal: format(user_output, "~w", [oak])
    succeeds: true
    output: "oak"

  - id: format/to-a-file
    goal: open(out, write, W), format(W, "oak(~d).~n", [7]), close(W), open(out, read, R), read(R, T)
    answers: [{T: oak(7)}]
    output: ""

  - id: format/to-an-alias
    goal: open(out, write, _, [alias(log)]), format(log, "~q. ", ['A']), close(log), open(out, read, R), read(R, T)
    answers: [{T: "'A'"}]

  - id: format/to-the-current-output
    goal: open(out, write, W), set_output(W), format("oak. ", []), close(W), open(out, read, R), read(R, T)
    answers: [{T: oak}]

  - id: format/to-an-unbound-stream
    goal: format(_, "oak", [])
    catch: error(_, _)

  - id: format/to-an-input-stream
    goal: format(user_input, "oak", [])
    catch: error(_, _)

  - id: format/to-a-closed-stream
    goal: open(out, write, W), close(W), format(W, "oak", [])
    catch: error(_, _)

  - id: format/column-counts-earlier-output
    goal: write(oak), format("~6|.", [])
    succeeds: true
    output: "oak   ."

  - id: format/fresh-line-after-earlier-output
    goal: write(oak), format("~Nelm", [])
    succeeds: true
    output: "oak\nelm"

  - id: format/binds-nothing
    goal: format("~i", [X]), var(X)
    succeeds: true
    output: ""
