# The environment and the shell.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: getenv/unset-variable
    goal: getenv('NO_SUCH_VARIABLE', V)
    observe: true
    tags: [everyday]

  - id: getenv/unset-variable-in-double-quotes
    goal: getenv("NO_SUCH_VARIABLE", V)
    fails: true

  - id: getenv/value-is-an-atom
    goal: \+ \+ (getenv('PATH', V), atom(V))
    observe: true

  - id: getenv/unbound-name
    goal: once(getenv(_, _))
    observe: true

  - id: getenv/number-for-a-name
    goal: getenv(1, V)
    observe: true

  - id: getenv/compound-for-a-name
    goal: getenv(f(x), V)
    observe: true

  - id: setenv/then-read
    goal: setenv('TREE', oak), getenv('TREE', V)
    observe: true

  - id: setenv/in-double-quotes
    goal: setenv("TREE", "oak"), getenv("TREE", V)
    observe: true

  - id: setenv/number-for-a-value
    goal: setenv('TREE', 1), getenv('TREE', V)
    observe: true

  - id: setenv/unbound-value
    goal: setenv('TREE', _)
    observe: true

  - id: setenv/empty-name
    goal: setenv('', oak)
    observe: true

  - id: setenv/equals-sign-in-the-name
    goal: setenv('A=B', oak)
    observe: true

  - id: shell/command-that-succeeds
    goal: shell('exit 0')
    observe: true

  - id: shell/command-that-fails
    goal: shell('exit 3')
    observe: true
    tags: [everyday]

  - id: shell/command-in-double-quotes
    goal: shell("exit 0")
    observe: true

  - id: shell/status-of-a-command
    goal: shell('exit 3', S)
    observe: true

  - id: shell/status-in-double-quotes
    goal: shell("exit 3", S)
    observe: true

  - id: shell/unknown-command
    goal: shell('no_such_command 2>/dev/null', S)
    observe: true

  - id: shell/killed-command
    goal: shell('kill -9 $$', S)
    observe: true

  - id: shell/unbound-command
    goal: shell(_)
    catch: error(instantiation_error, _)

  - id: shell/compound-for-a-command
    goal: shell(f(x))
    observe: true

  - id: shell/atom-for-the-status
    goal: shell('exit 0', oak)
    observe: true
