# Where a user of SWI-Prolog meets existence_error/3.
part: common
cases:
  - id: swi/missing-key-of-a-dict
    program: "y(Y) :- Y = point{x:1}.y."
    goal: y(Y)
    observe: true
    dialect: swi
    source: SWI-Prolog 10.1.12 manual
    tags: [everyday]
