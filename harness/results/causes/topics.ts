// Plain words for the corpus's topics, which are the first parts of its ids. A topic that is a built-in's name needs none.

const pairs = (text: string): [string, string][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/(?<=^\S+) +/) as [string, string]);

/** Topics that are one predicate or evaluable functor. */
export const BUILT_IN_TOPICS: ReadonlyMap<string, string> = new Map([
  ...pairs(String.raw`
    unify =/2
    not_unifiable \=/2
    univ =../2
    not_provable \+/1
    arith_equal =:=/2
    arith_not_equal =\=/2
    greater >/2
    greater_or_equal >=/2
    less </2
    less_or_equal =</2
    add +/2
    subtract -/2
    multiply */2
    divide (/)/2
    int_divide (//)/2
    negate -/1
    unary_plus +/1
    to_float float/1
    shift_left <</2
    shift_right >>/2
    int_power ^/2
    power **/2
    bit_and (/\)/2
    bit_or (\/)/2
    complement \/1
    stream_properties stream_property/2
    call call/1
    float float/1
    setup_call_cleanup setup_call_cleanup/3
    call_cleanup call_cleanup/2
    phrase phrase/2,3
    append append/3
    between between/3
    call_nth call_nth/2
    countall countall/2
    foldl foldl/4..6
    length length/2
    maplist maplist/2..8
    member member/2
    nth0 nth0/3,4
    nth1 nth1/3,4
    select select/3
    succ succ/2`),
  ...[2, 3, 4, 5, 6, 7, 8].map((arity): [string, string] => [`call_${arity}`, 'call/2..8']),
]);

/** Each fits after "Wrong results with". */
export const OTHER_TOPICS: ReadonlyMap<string, string> = new Map(
  pairs(`
    brackets round brackets in Prolog text
    comments comments in Prolog text
    compound-terms the syntax of compound terms
    curly-terms the syntax of curly terms
    double-quotes double-quoted text
    end-token the full stop that ends a term
    quoted-atoms the syntax of quoted atoms
    integers the syntax of integers
    back-quotes back quotes
    floats the syntax of floats
    layout white space in Prolog text
    lists the syntax of lists
    names the syntax of unquoted atoms
    variables the syntax of variables
    operator_forms operator notation
    operators operator notation
    indexing the choice of clauses by their arguments
    compiled_index the choice of clauses by their arguments
    asserted_index the choice of clauses by their arguments
    expression the evaluation of arithmetic expressions
    term_order the standard order of terms
    order the standard order of terms
    char_conversion_directive the directive char_conversion/2
    op_directive the directive op/3
    flag_directive the directive set_prolog_flag/2
    faulty_text a program that has a faulty clause or directive
    text the loading of programs
    database changes to the database
    large-procedure a dynamic predicate of many clauses
    update_view a predicate that changes while it runs
    body the conversion of a term to a goal
    compiled_constant constants in a clause
    asserted_constant constants in a clause
    compiled_variable the variables of a consulted clause
    asserted_variable the variables of an asserted clause
    compiled_inline simple built-ins in the body of a consulted clause
    asserted_inline simple built-ins in the body of an asserted clause
    compiled_leading unifications at the start of a clause body
    asserted_leading unifications at the start of a clause body
    compiled_mixed a clause body that mixes branches, built-ins and calls
    asserted_mixed a clause body that mixes branches, built-ins and calls
    large_clause a very large clause
    larger large terms or long computations
    no_crash very large terms or very deep recursion
    many-bindings backtracking over very many bindings
    packed lists of characters
    unknown calls of unknown procedures
    compiled_branch disjunctions and if-then-else
    asserted_branch disjunctions and if-then-else
    called_branch disjunctions and if-then-else
    compiled_catch catch/3 in a clause body
    asserted_catch catch/3 in a clause body
    compiled_call call/N in a clause body
    asserted_call call/N in a clause body
    compiled_cut the cut
    asserted_cut the cut
    called_cut the cut
    cut the cut
    conjunction conjunctions
    disjunction disjunctions
    if_then if-then
    if_then_else if-then-else
    end-of-stream the end of a stream
    eof_action the end of a stream
    stream_state the state of a stream
    streams the state of a stream
    reading_back terms that are written and read back
    writing_atoms the writing of atoms
    writing_declared the writing of user-defined operators
    writing_lists the writing of lists and compound terms
    writing_operators the writing of operators
    writing_signs the writing of signs and numbers
    error the handling of errors
    sharing variables that are shared between terms
    every_type type testing
    clause_body the body that clause/2 gives back
    every_built_in whether programs can see or change built-in predicates
    free_variables the free variables of bagof/3 and setof/3
    read_options the options of read_term/2,3
    write_options the options of write_term/2,3
    bitwise the bitwise functors
    grammar_body the bodies of grammar rules
    grammar_call non-terminals that are called
    grammar_rule grammar rules
    pushback pushback in grammar rules
    terminals the terminals of grammar rules`),
);
