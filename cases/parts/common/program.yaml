# Loading files, and asking about the program and the system.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: consult/existing-file
    goal: consult('trees.pl'), tree(X)
    files: { trees.pl: "tree(oak).\n" }
    observe: true

  - id: consult/without-the-extension
    goal: consult(trees), tree(X)
    files: { trees.pl: "tree(oak).\n" }
    observe: true

  - id: consult/missing-file
    goal: consult(nofile)
    observe: true
    tags: [everyday]

  - id: consult/unbound-file
    goal: consult(_)
    observe: true

  - id: consult/number-for-a-file
    goal: consult(1)
    observe: true

  - id: consult/compound-for-a-file
    goal: consult(f(x))
    observe: true

  - id: use_module/missing-file
    goal: use_module(nofile)
    observe: true

  - id: use_module/missing-library
    goal: use_module(library(no_such_library))
    observe: true
    tags: [everyday]

  - id: use_module/unbound-file
    goal: use_module(_)
    observe: true

  - id: use_module/number-for-a-file
    goal: use_module(1)
    observe: true

  - id: use_module/library-of-lists
    goal: use_module(library(lists))
    succeeds: true

  - id: use_module/atom-for-the-imports
    goal: use_module(library(lists), oak)
    observe: true

  - id: use_module/unbound-imports
    goal: use_module(library(lists), _)
    observe: true

  - id: current_module/user
    goal: current_module(user)
    observe: true

  - id: current_module/unknown-module
    goal: current_module(no_such_module)
    fails: true

  - id: current_module/number-for-a-module
    goal: current_module(1)
    observe: true

  - id: current_module/compound-for-a-module
    goal: current_module(f(x))
    observe: true

  - id: predicate_property/built-in
    goal: predicate_property(atom(_), built_in)
    observe: true

  - id: predicate_property/dynamic
    goal: assertz(tree(oak)), predicate_property(tree(_), (dynamic))
    succeeds: true

  - id: predicate_property/number-of-clauses
    goal: assertz(tree(oak)), predicate_property(tree(_), number_of_clauses(N))
    observe: true

  - id: predicate_property/unknown-predicate
    goal: predicate_property(no_such_thing, P)
    fails: true

  - id: predicate_property/unknown-property
    goal: predicate_property(atom(_), leafy)
    observe: true

  - id: predicate_property/number-for-a-head
    goal: predicate_property(1, P)
    observe: true

  - id: predicate_property/indicator-for-a-head
    goal: predicate_property(no_such_thing/1, (dynamic))
    observe: true

  - id: predicate_property/number-for-a-property
    goal: predicate_property(atom(_), 1)
    observe: true

  - id: prolog_load_context/unknown-key
    goal: prolog_load_context(leafy, X)
    observe: true

  - id: prolog_load_context/number-for-a-key
    goal: prolog_load_context(1, X)
    observe: true

  - id: statistics/runtime-is-a-pair
    goal: statistics(runtime, [_, _])
    succeeds: true

  - id: statistics/cputime
    goal: statistics(cputime, _)
    observe: true

  - id: statistics/walltime-is-a-pair
    goal: statistics(walltime, [_, _])
    observe: true

  - id: statistics/unknown-key
    goal: statistics(leafy, X)
    observe: true

  - id: statistics/unbound-key
    goal: once(statistics(_, _))
    observe: true

  - id: statistics/number-for-a-key
    goal: statistics(1, X)
    observe: true

  - id: sleep/no-time
    goal: sleep(0)
    succeeds: true

  - id: sleep/fraction-of-a-second
    goal: sleep(0.001)
    succeeds: true

  - id: sleep/atom-for-the-time
    goal: sleep(long)
    observe: true

  - id: sleep/unbound-time
    goal: sleep(_)
    catch: error(instantiation_error, _)
