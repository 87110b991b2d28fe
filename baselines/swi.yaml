# Known failures, written by catchball run --baseline FILE --update-baseline.
# Reasons and comments are yours: updates keep them.

version: 1
corpus:
  swi: 4
implementations:
  swi:
    abolish/arity-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    abolish/arity-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    abolish/static-procedure:
      verdict: fail
      outcome: succeeded
      reason: ""
    arg/does-not-search-for-the-position:
      verdict: fail
      outcome: succeeded
      reason: ""
    arg/unbound-position:
      verdict: fail
      outcome: succeeded
      reason: ""
    asserta/unbound-body-is-no-error:
      verdict: fail
      outcome: threw error(instantiation_error,_)
      reason: ""
    asserted_branch/negation-of-a-number-is-checked-when-run:
      verdict: fail
      outcome: threw error(type_error(callable,(write(ran),\+7)),_)
      reason: ""
    asserted_leading/argument-inside-the-one-before:
      verdict: fail
      outcome: succeeded {Inner = _, Outer = _, X = box(_A), Y = _A}
      reason: ""
    assertz/body-variable-that-is-not-in-the-head:
      verdict: fail
      outcome: threw error(instantiation_error,_)
      reason: ""
    atan2/origin-as-floats:
      verdict: fail
      outcome: succeeded
      reason: ""
    atan2/origin-as-integer-and-float:
      verdict: fail
      outcome: succeeded
      reason: ""
    atan2/origin-as-integers:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom/empty-list-and-curly-pair:
      verdict: fail
      outcome: failed
      reason: ""
    atom_chars/bad-element-in-partial-list:
      verdict: fail
      outcome: threw error(type_error(character_code,ok),_)
      reason: ""
    atom_chars/bound-atom-and-bad-element:
      verdict: fail
      outcome: threw error(type_error(character_code,ok),_)
      reason: ""
    atom_chars/bound-atom-and-bad-element-in-partial-list:
      verdict: fail
      outcome: failed
      reason: ""
    atom_chars/brackets-make-the-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    atom_chars/empty-atom-element:
      verdict: fail
      outcome: threw error(type_error(character_code,''),_)
      reason: ""
    atom_chars/list-of-codes:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_chars/number-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_chars/number-as-atom-with-its-digits:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_chars/of-the-empty-list:
      verdict: fail
      outcome: threw error(type_error(atom,[]),_)
      reason: ""
    atom_chars/two-wide-characters-as-element:
      verdict: fail
      outcome: "threw error(type_error(character_code,語語),_)"
      reason: ""
    atom_codes/bound-atom-and-compound-element:
      verdict: fail
      outcome: failed
      reason: ""
    atom_codes/bound-atom-and-negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-7),_)
      reason: ""
    atom_codes/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character_code,4294967403),_)
      reason: ""
    atom_codes/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character_code,18446744073709551723),_)
      reason: ""
    atom_codes/code-beyond-any-character-set:
      verdict: fail
      outcome: threw error(type_error(character_code,60000000),_)
      reason: ""
    atom_codes/float-element:
      verdict: fail
      outcome: threw error(type_error(character_code,107.0),_)
      reason: ""
    atom_codes/just-beyond-unicode:
      verdict: fail
      outcome: threw error(type_error(character_code,1114112),_)
      reason: ""
    atom_codes/list-of-characters:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_codes/negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-7),_)
      reason: ""
    atom_codes/number-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_codes/of-the-empty-list:
      verdict: fail
      outcome: threw error(type_error(atom,[]),_)
      reason: ""
    atom_concat/compound-end-when-splitting:
      verdict: fail
      outcome: threw error(type_error(atomic,box(1)),_)
      reason: ""
    atom_concat/compound-start-and-nothing-else-bound:
      verdict: fail
      outcome: threw error(type_error(atomic,box(1)),_)
      reason: ""
    atom_concat/compound-start-when-joining:
      verdict: fail
      outcome: threw error(type_error(atomic,box(1)),_)
      reason: ""
    atom_concat/compound-whole:
      verdict: fail
      outcome: threw error(type_error(atomic,wal(nut)),_)
      reason: ""
    atom_concat/empty-list-as-part:
      verdict: fail
      outcome: threw error(type_error(atom,[]),_)
      reason: ""
    atom_concat/empty-list-is-an-atom-to-split:
      verdict: fail
      outcome: threw error(type_error(atom,[]),_)
      reason: ""
    atom_concat/joins-to-the-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    atom_concat/list-end-when-joining:
      verdict: fail
      outcome: threw error(type_error(atomic,[n]),_)
      reason: ""
    atom_concat/number-end-when-joining:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_concat/number-start-when-joining:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_concat/number-start-when-splitting:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_concat/number-whole-when-checking:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_concat/number-whole-when-splitting:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_length/character-list-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_length/compound-as-atom:
      verdict: fail
      outcome: threw error(type_error(text,box(_)),_)
      reason: ""
    atom_length/empty-list-is-an-atom:
      verdict: fail
      outcome: succeeded {L = 0}
      reason: ""
    atom_length/float-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_length/huge-integer-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_length/integer-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_length/length-near-minus-2-to-the-32:
      verdict: fail
      outcome: failed
      reason: ""
    atom_length/length-near-minus-2-to-the-64:
      verdict: fail
      outcome: failed
      reason: ""
    atom_length/negative-length:
      verdict: fail
      outcome: failed
      reason: ""
    bagof/atom-as-list:
      verdict: fail
      outcome: failed
      reason: ""
    bagof/improper-list-with-free-variable:
      verdict: fail
      outcome: failed
      reason: ""
    bagof/list-is-checked-before-the-goal-runs:
      verdict: fail
      outcome: failed
      output: ran
      reason: ""
    bagof/list-is-checked-without-solutions:
      verdict: fail
      outcome: failed
      reason: ""
    between/inf-is-no-integer:
      verdict: fail
      outcome: succeeded
      reason: ""
    between/infinite-is-no-integer:
      verdict: fail
      outcome: succeeded
      reason: ""
    call_3/completed-conjunction-is-unconvertible:
      verdict: fail
      outcome: threw error(type_error(callable,(user:fail,user:42)),_)
      reason: ""
    call_nth/goal-binds-the-count:
      verdict: fail
      outcome: succeeded {N = 1}
      reason: ""
    call_nth/negative-count:
      verdict: fail
      outcome: threw error(domain_error(not_less_than_one,-2),_)
      reason: ""
    call_nth/zero-fails:
      verdict: fail
      outcome: threw error(domain_error(not_less_than_one,0),_)
      reason: ""
    catch/catcher-bound-by-goal-is-unbound-again:
      verdict: fail
      outcome: threw red
      reason: ""
    ceiling/huge-integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    ceiling/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    char_code/bound-character-and-negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-1),_)
      reason: ""
    char_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    char_code/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    char_code/code-beyond-any-character-set:
      verdict: fail
      outcome: threw error(type_error(character_code,60000000),_)
      reason: ""
    char_code/just-beyond-unicode:
      verdict: fail
      outcome: threw error(type_error(character_code,1114112),_)
      reason: ""
    char_code/negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-7),_)
      reason: ""
    char_code/surrogate:
      verdict: fail
      outcome: threw error(type_error(character_code,55296),_)
      reason: ""
    char_conversion/beyond-ascii:
      verdict: fail
      outcome: "succeeded {T = λambda}"
      reason: ""
    char_conversion/code-as-input:
      verdict: fail
      outcome: succeeded
      reason: ""
    char_conversion/code-as-output:
      verdict: fail
      outcome: succeeded
      reason: ""
    char_conversion/converted-quote-opens-and-closes:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file_in_quoted('''')),_)
      reason: ""
    char_conversion/long-atom-as-input:
      verdict: fail
      outcome: threw error(type_error(character,zz),_)
      reason: ""
    char_conversion/long-atom-as-output:
      verdict: fail
      outcome: threw error(type_error(character,yy),_)
      reason: ""
    clause/bootstrapped-built-in:
      verdict: fail
      outcome: succeeded
      reason: ""
    clause/control-construct:
      verdict: fail
      outcome: succeeded
      reason: ""
    clause/number-body-of-dynamic-procedure:
      verdict: fail
      outcome: failed
      reason: ""
    clause/number-body-of-unknown-procedure:
      verdict: fail
      outcome: failed
      reason: ""
    clause/static-procedure:
      verdict: fail
      outcome: succeeded
      reason: ""
    clause/static-procedure-without-matching-clause:
      verdict: fail
      outcome: failed
      reason: ""
    clause_body/arithmetic:
      verdict: fail
      outcome: succeeded {X = (_A is 1+2,_B is _A+ -1,0<_B)}
      reason: ""
    clause_body/asserted-arithmetic:
      verdict: fail
      outcome: succeeded {A = _, B = _, X = (_A is 1+2,_B is _A+ -1,0<_B)}
      reason: ""
    clause_body/asserted-left-nested-conjunction:
      verdict: fail
      outcome: succeeded {X = (a,b,c)}
      reason: ""
    clause_body/asserted-unifications-of-new-variables:
      verdict: fail
      outcome: succeeded {A = _, B = _, X = (_A=_,_A=a,true)}
      reason: ""
    clause_body/asserted-variable-under-negation-is-not-wrapped:
      verdict: fail
      outcome: succeeded {A = _, X = (a(_A),\+call(_A))}
      reason: ""
    clause_body/left-nested-conjunction:
      verdict: fail
      outcome: succeeded {X = (a,b,c)}
      reason: ""
    clause_body/unification-in-the-body-is-not-tried:
      verdict: fail
      outcome: failed
      reason: ""
    clause_body/unifications-of-new-variables:
      verdict: fail
      outcome: succeeded {X = (_A=_,_A=a,true)}
      reason: ""
    clause_body/variable-goals:
      verdict: fail
      outcome: failed
      reason: ""
    clause_body/variable-under-negation-is-not-wrapped:
      verdict: fail
      outcome: succeeded {X = (a(_A),\+call(_A))}
      reason: ""
    close/atom-as-option:
      verdict: fail
      outcome: threw error(type_error(option,gently),_)
      reason: ""
    close/bad-option-on-standard-stream:
      verdict: fail
      outcome: threw error(type_error(option,gently),_)
      reason: ""
    close/force-does-not-excuse-closed-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    close/force-is-not-boolean:
      verdict: fail
      outcome: threw error(type_error(bool,maybe),_)
      reason: ""
    close/number-as-option:
      verdict: fail
      outcome: threw error(type_error(option,3),_)
      reason: ""
    close/option-of-wrong-arity:
      verdict: fail
      outcome: threw error(type_error(option,force(true,true)),_)
      reason: ""
    close/options-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,rest),_)
      reason: ""
    close/stream-option-is-no-close-option:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    comments/do-not-nest:
      verdict: fail
      outcome: succeeded
      reason: ""
    comments/opener-inside-is-text:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file_in_block_comment),_)
      reason: ""
    compiled_branch/negation-of-a-number-is-checked-when-run:
      verdict: fail
      outcome: threw error(existence_error(procedure,probe/0),_)
      reason: ""
    compiled_inline/type-tests-of-literals:
      verdict: fail
      outcome: succeeded {X = c} ; {X = d} ; {X = i}
      reason: ""
    compiled_leading/argument-inside-the-one-before:
      verdict: fail
      outcome: succeeded {X = box(_A), Y = _A}
      reason: ""
    compiled_leading/clause-gives-them-back:
      verdict: fail
      outcome: succeeded {A = _A, B = _B, Body = (_A=box(_B),_B=core)}
      reason: ""
    compiled_leading/second-unification-can-fail:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/argument-of-priority-1000:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/bar-between-arguments:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/clause-as-argument:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/directive-as-argument:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/disjunction-as-argument:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/no-arguments:
      verdict: fail
      outcome: succeeded
      reason: ""
    compound-terms/only-layout-as-argument:
      verdict: fail
      outcome: succeeded
      reason: ""
    countall/atom-as-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/ball-passes:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/count-may-occur-in-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/counts-solutions:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/cut-in-the-goal-is-local:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/effects-stay:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/float-as-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/given-count-holds:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/given-zero-holds:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/leaves-the-goal-unbound:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/negative-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/nested-counts-are-apart:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/no-solution-counts-zero:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/number-as-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/unbound-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    countall/wrong-count-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,countall/2),_)
      reason: ""
    current_char_conversion/code-as-input:
      verdict: fail
      outcome: succeeded
      reason: ""
    current_char_conversion/code-as-output:
      verdict: fail
      outcome: succeeded
      reason: ""
    current_input/alias-is-no-stream-term:
      verdict: fail
      outcome: succeeded
      reason: ""
    current_input/atom-is-no-stream:
      verdict: fail
      outcome: threw error(existence_error(stream,keyboard),_)
      reason: ""
    current_input/closed-stream:
      verdict: fail
      outcome: threw error(existence_error(stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    current_input/compound-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,not_a(stream)),_)
      reason: ""
    current_input/float-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,2.5),_)
      reason: ""
    current_op/atom-as-priority:
      verdict: fail
      outcome: threw error(type_error(integer,high),_)
      reason: ""
    current_op/float-as-priority:
      verdict: fail
      outcome: threw error(type_error(integer,400.0),_)
      reason: ""
    current_op/priority-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    current_op/priority-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    current_output/alias-is-no-stream-term:
      verdict: fail
      outcome: succeeded
      reason: ""
    current_output/atom-is-no-stream:
      verdict: fail
      outcome: threw error(existence_error(stream,screen),_)
      reason: ""
    current_output/closed-stream:
      verdict: fail
      outcome: threw error(existence_error(stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    current_output/compound-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,not_a(stream)),_)
      reason: ""
    current_output/float-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,2.5),_)
      reason: ""
    current_predicate/arity-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(predicate_indicator,key/4294967297),_)
      reason: ""
    current_predicate/arity-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(predicate_indicator,key/18446744073709551617),_)
      reason: ""
    current_predicate/built-in-is-not-listed:
      verdict: fail
      outcome: succeeded
      reason: ""
    current_prolog_flag/arguments-swapped:
      verdict: fail
      outcome: failed
      reason: ""
    current_prolog_flag/char-conversion-is-on-or-off:
      verdict: fail
      outcome: succeeded {V = false}
      reason: ""
    current_prolog_flag/debug-starts-off:
      verdict: fail
      outcome: succeeded {V = false}
      reason: ""
    current_prolog_flag/double-quotes-has-a-standard-value:
      verdict: fail
      outcome: succeeded {V = string}
      reason: ""
    current_prolog_flag/empty-list-is-no-flag:
      verdict: fail
      outcome: failed
      reason: ""
    current_prolog_flag/no-such-flag:
      verdict: fail
      outcome: failed
      reason: ""
    divide/exact-quotient-of-integers-is-a-float:
      verdict: fail
      outcome: succeeded {X = 2}
      reason: ""
    divide/float-zero-by-float-zero:
      verdict: fail
      outcome: threw error(evaluation_error(undefined),_)
      reason: ""
    divide/huge-integers:
      verdict: fail
      outcome: succeeded {X = 1.5, Y = 4611686018427387904, Z = 1.6263032587282567e-19}
      reason: ""
    divide/least-64-bit-integer-by-minus-one:
      verdict: fail
      outcome: threw error(signal(fpe,8),_)
      reason: ""
    double-quotes/atom-is-the-same-atom:
      verdict: fail
      outcome: failed
      reason: ""
    double-quotes/chars-are-no-atom:
      verdict: fail
      outcome: succeeded {T = [n,u,t]}
      reason: ""
    double-quotes/chars-are-no-codes:
      verdict: fail
      outcome: succeeded {T = [n,u,t]}
      reason: ""
    double-quotes/chars-are-no-options:
      verdict: fail
      outcome: threw error(type_error(option,n),_)
      reason: ""
    double-quotes/chars-do-not-join-as-atoms:
      verdict: fail
      outcome: threw error(type_error(atomic,[n,u,t]),_)
      reason: ""
    double-quotes/codes-are-no-atom:
      verdict: fail
      outcome: succeeded {T = [110,117,116]}
      reason: ""
    double-quotes/codes-are-no-chars:
      verdict: fail
      outcome: succeeded {T = [110,117,116]}
      reason: ""
    double-quotes/continuation-keeps-the-next-indent:
      verdict: fail
      outcome: succeeded {T = [97,98]}
      reason: ""
    double-quotes/empty-chars-are-the-empty-list:
      verdict: fail
      outcome: succeeded {N = 0, T = []}
      reason: ""
    double-quotes/escape-e:
      verdict: fail
      outcome: succeeded
      reason: ""
    double-quotes/hex-escape-not-closed:
      verdict: fail
      outcome: succeeded
      reason: ""
    double-quotes/octal-escape-not-closed:
      verdict: fail
      outcome: succeeded
      reason: ""
    double-quotes/operator-atom-as-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    double-quotes/raw-new-line:
      verdict: fail
      outcome: succeeded
      reason: ""
    double-quotes/raw-tab:
      verdict: fail
      outcome: succeeded
      reason: ""
    eof_action/eof-code-stays-past-the-end-after-a-peek:
      verdict: fail
      outcome: succeeded {C = end_of_file, E = at, S = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    every_built_in/not-current:
      verdict: fail
      outcome: succeeded {X = [true/0,fail/0,call/1,!/0,(',')/2,(;)/2,(->)/2,catch/3,throw/1,(=)/2,(\=)/2,unify_with_occurs_check/2,var/1,atom/1,integer/1,float/1,atomic/1,compound/1,nonvar/1,number/1,(==)/2,(\==)/2,(@<)/2,(@=<)/2,(@>)/2,(@>=)/2,functor/3,arg/3,(=..)/2,copy_term/2,(is)/2,(=:=)/2,(=\=)/2,(<)/2,(=<)/2,(>)/2,(>=)/2,clause/2,current_predicate/1,asserta/1,assertz/1,retract/1,abolish/1,findall/3,bagof/3,setof/3,current_input/1,current_output/1,set_input/1,set_output/1,open/3,open/4,close/1,close/2,flush_output/0,flush_output/1,stream_property/2,at_end_of_stream/0,at_end_of_stream/1,set_stream_position/2,get_char/1,get_char/2,get_code/1,get_code/2,peek_char/1,peek_char/2,peek_code/1,peek_code/2,put_char/1,put_char/2,put_code/1,put_code/2,nl/0,nl/1,get_byte/1,get_byte/2,peek_byte/1,peek_byte/2,put_byte/1,put_byte/2,read_term/2,read_term/3,read/1,read/2,write_term/2,write_term/3,write/1,write/2,writeq/1,writeq/2,write_canonical/1,write_canonical/2,op/3,current_op/3,(\+)/1,once/1,repeat/0,atom_length/2,atom_concat/3,sub_atom/5,atom_chars/2,atom_codes/2,char_code/2,number_chars/2,number_codes/2,set_prolog_flag/2,current_prolog_flag/2,halt/0,halt/1]}
      reason: ""
    every_built_in/not-current-of-corrigendum-2:
      verdict: fail
      outcome: succeeded {X = [subsumes_term/2,callable/1,ground/1,acyclic_term/1,compare/3,sort/2,keysort/2,term_variables/2,retractall/1,call/2,call/3,call/4,call/5,call/6,call/7,call/8,false/0]}
      reason: ""
    every_built_in/private:
      verdict: fail
      outcome: succeeded {X = [call/1,(',')/2,(;)/2,(->)/2,catch/3,findall/3,bagof/3,setof/3,stream_property/2,(\+)/1,once/1,halt/0]}
      reason: ""
    every_built_in/private-of-corrigendum-2:
      verdict: fail
      outcome: succeeded {X = [call/2,call/3,call/4,call/5,call/6,call/7,call/8,false/0]}
      reason: ""
    every_type/atom:
      verdict: fail
      outcome: succeeded {N = _, T = _, X = [2,4,5,6]}
      reason: ""
    every_type/callable:
      verdict: fail
      outcome: succeeded {N = _, T = _, X = [2,4,5,6,11,12,13,14,15,16]}
      reason: ""
    expression/empty-list:
      verdict: fail
      outcome: threw error(type_error(evaluable,[]),_)
      reason: ""
    expression/loaded-division-of-integers:
      verdict: fail
      outcome: succeeded {X = 2, Y = 0.5, Z = 6}
      reason: ""
    expression/loaded-float-power:
      verdict: fail
      outcome: succeeded {X = 16, Y = 2.0, Z = 8}
      reason: ""
    expression/loaded-power-with-negative-exponent:
      verdict: fail
      outcome: succeeded
      reason: ""
    findall/atom-as-list:
      verdict: fail
      outcome: failed
      reason: ""
    findall/improper-list:
      verdict: fail
      outcome: failed
      reason: ""
    findall/instances-are-checked-though-the-goal-would-throw:
      verdict: fail
      outcome: threw ran
      reason: ""
    findall/list-is-checked-before-the-goal-runs:
      verdict: fail
      outcome: failed
      output: ran
      reason: ""
    findall/list-is-checked-without-solutions:
      verdict: fail
      outcome: failed
      reason: ""
    float_fractional_part/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    float_integer_part/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/capital-exponent-without-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/exponent-straight-after-the-point:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/exponent-without-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/fraction-in-the-exponent:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/hexadecimal-with-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/infinity-suffix:
      verdict: fail
      outcome: succeeded
      reason: ""
    floats/integer-takes-no-exponent:
      verdict: fail
      outcome: succeeded {T = 1500.0}
      reason: ""
    floats/not-a-number-suffix:
      verdict: fail
      outcome: succeeded
      reason: ""
    floor/huge-integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    floor/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/relative-column-after-a-new-line:
      verdict: fail
      outcome: succeeded
      output: "oak  .\nx       ."
      reason: ""
    functor/arity-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(size_t),_)
      reason: ""
    functor/list-cell-is-dot:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/above-255:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/atom-is-no-in-byte:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/byte-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character,4294967403),_)
      reason: ""
    get_byte/byte-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character,18446744073709551723),_)
      reason: ""
    get_byte/type-error-consumes-nothing:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/with-stream-above-255:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/with-stream-below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    get_byte/with-stream-end-of-file-is-no-in-byte:
      verdict: fail
      outcome: failed
      reason: ""
    get_byte/with-stream-float-is-no-in-byte:
      verdict: fail
      outcome: threw error(type_error(character,112.0),_)
      reason: ""
    get_char/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    get_char/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/byte-255:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/current-input-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/empty-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,''),_)
      reason: ""
    get_char/first-byte-is-no-character:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/integer-is-no-in-character:
      verdict: fail
      outcome: failed
      reason: ""
    get_char/lone-continuation-byte:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/long-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,km),_)
      reason: ""
    get_char/overlong-sequence:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/sequence-beyond-unicode:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/sequence-cut-short-by-a-letter:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/sequence-cut-short-by-the-end:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_char/two-wide-characters-are-no-in-character:
      verdict: fail
      outcome: "threw error(type_error(character,éé),_)"
      reason: ""
    get_char/type-error-consumes-nothing:
      verdict: fail
      outcome: failed
      reason: ""
    get_char/with-stream-compound-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,char(p)),_)
      reason: ""
    get_char/with-stream-end-code-is-no-in-character:
      verdict: fail
      outcome: failed
      reason: ""
    get_char/with-stream-long-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,pq),_)
      reason: ""
    get_code/below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    get_code/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    get_code/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_code/byte-255:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_code/character-is-no-integer:
      verdict: fail
      outcome: failed
      reason: ""
    get_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character,4294967403),_)
      reason: ""
    get_code/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character,18446744073709551723),_)
      reason: ""
    get_code/current-input-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_code/float-is-no-integer:
      verdict: fail
      outcome: threw error(type_error(character,107.0),_)
      reason: ""
    get_code/sequence-cut-short-by-the-end:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    get_code/type-error-consumes-nothing:
      verdict: fail
      outcome: failed
      reason: ""
    get_code/with-stream-below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    get_code/with-stream-end-of-file-is-no-integer:
      verdict: fail
      outcome: failed
      reason: ""
    get_code/with-stream-expression-is-not-evaluated:
      verdict: fail
      outcome: threw error(type_error(character,100+12),_)
      reason: ""
    grammar_call/variable-bound-to-a-partial-list:
      verdict: fail
      outcome: succeeded
      reason: ""
    grammar_rule/arrow-cannot-be-asserted:
      verdict: fail
      outcome: succeeded
      reason: ""
    grammar_rule/arrow-cannot-be-inspected:
      verdict: fail
      outcome: failed
      reason: ""
    grammar_rule/partial-terminals:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/float-base:
      verdict: fail
      outcome: failed
      reason: ""
    int_power/float-exponent-gives-a-float:
      verdict: fail
      outcome: failed
      reason: ""
    int_power/float-zero-to-negative:
      verdict: fail
      outcome: threw error(evaluation_error(zero_divisor),_)
      reason: ""
    int_power/huge-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/integer-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/negative-integer-to-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/two-to-huge-negative:
      verdict: fail
      outcome: threw error(resource_error(stack),_)
      reason: ""
    int_power/two-to-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/zero-to-huge-negative:
      verdict: fail
      outcome: threw error(evaluation_error(zero_divisor),_)
      reason: ""
    int_power/zero-to-negative:
      verdict: fail
      outcome: threw error(evaluation_error(zero_divisor),_)
      reason: ""
    integers/character-code-of-null:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    integers/character-code-with-escape-e:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-with-lone-quote:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-with-open-hex-escape:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-with-open-octal-escape:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-with-raw-new-line:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-with-raw-tab:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/minus-and-comment:
      verdict: fail
      outcome: succeeded {T = - (12)}
      reason: ""
    integers/minus-and-layout:
      verdict: fail
      outcome: succeeded {T = - (12)}
      reason: ""
    integers/minus-and-layout-before-a-huge-integer:
      verdict: fail
      outcome: succeeded {T = - (18446744073709551616)}
      reason: ""
    integers/name-after-zero-holds-a-bad-digit:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    integers/name-after-zero-starts-with-b:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    integers/name-after-zero-starts-with-o:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    integers/name-after-zero-starts-with-x:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    integers/point-is-an-operator:
      verdict: fail
      outcome: succeeded {T = '$dot'(1,e)}
      reason: ""
    integers/quoted-minus:
      verdict: fail
      outcome: threw error(syntax_error(operator_expected),_)
      reason: ""
    integers/quoted-operator-after-digits:
      verdict: fail
      outcome: threw error(syntax_error(operator_expected),_)
      reason: ""
    integers/radix-and-quote:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/rational-notation:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/zero-then-empty-quoted-atom:
      verdict: fail
      outcome: succeeded {T = 39}
      reason: ""
    integers/zero-then-quoted-atom-with-continuation:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file_in_quoted('''')),_)
      reason: ""
    keysort/atom-as-result:
      verdict: fail
      outcome: failed
      reason: ""
    keysort/float-key-precedes-a-smaller-integer:
      verdict: fail
      outcome: succeeded {L = [1-integer,2.0-float]}
      reason: ""
    keysort/improper-result:
      verdict: fail
      outcome: failed
      reason: ""
    keysort/partial-result-with-element-not-a-pair:
      verdict: fail
      outcome: failed
      reason: ""
    keysort/result-element-not-a-pair:
      verdict: fail
      outcome: failed
      reason: ""
    length/atom-for-list-fails:
      verdict: fail
      outcome: threw error(type_error(list,word),_)
      reason: ""
    length/compound-for-list-fails:
      verdict: fail
      outcome: threw error(type_error(list,f(a,[])),_)
      reason: ""
    length/improper-list-fails:
      verdict: fail
      outcome: threw error(type_error(list,[a,b|c]),_)
      reason: ""
    length/improper-list-with-a-length-fails:
      verdict: fail
      outcome: threw error(type_error(list,[a,b|c]),_)
      reason: ""
    length/length-as-the-tail:
      verdict: fail
      outcome: failed
      reason: ""
    length/number-for-list-fails:
      verdict: fail
      outcome: threw error(type_error(list,3),_)
      reason: ""
    lists/clause-as-element:
      verdict: fail
      outcome: succeeded
      reason: ""
    lists/dot-functor-builds-a-list:
      verdict: fail
      outcome: succeeded {T = '$dot'(one,'$dot'(two,[]))}
      reason: ""
    lists/if-then-as-tail:
      verdict: fail
      outcome: succeeded
      reason: ""
    lists/quoted-bar-is-no-separator:
      verdict: fail
      outcome: succeeded
      reason: ""
    log/float-zero:
      verdict: fail
      outcome: threw error(evaluation_error(float_overflow),_)
      reason: ""
    log/integer-zero:
      verdict: fail
      outcome: threw error(evaluation_error(float_overflow),_)
      reason: ""
    maplist/five-lists:
      verdict: fail
      outcome: threw error(existence_error(procedure,maplist/6),_)
      reason: ""
    maplist/seven-lists:
      verdict: fail
      outcome: threw error(existence_error(procedure,maplist/8),_)
      reason: ""
    maplist/six-lists:
      verdict: fail
      outcome: threw error(existence_error(procedure,maplist/7),_)
      reason: ""
    names/quoted-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    nl/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    nl/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    nl/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    not_provable/number-goal:
      verdict: fail
      outcome: threw error(type_error(callable,\+2.5),_)
      reason: ""
    not_provable/number-is-found-only-when-reached:
      verdict: fail
      outcome: threw error(type_error(callable,(write(ran),\+42)),_)
      reason: ""
    nth0/atom-as-index-with-a-rest:
      verdict: fail
      outcome: threw error(type_error(nonneg,one),_)
      reason: ""
    nth0/big-index-fails:
      verdict: fail
      outcome: threw error(representation_error(int64_t),_)
      reason: ""
    nth0/negative-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/negative-index-with-a-rest:
      verdict: fail
      outcome: threw error(type_error(nonneg,-2),_)
      reason: ""
    nth1/atom-as-index-with-a-rest:
      verdict: fail
      outcome: threw error(type_error(positive_integer,one),_)
      reason: ""
    nth1/negative-index-is-the-culprit:
      verdict: fail
      outcome: failed
      reason: ""
    nth1/negative-index-with-a-rest:
      verdict: fail
      outcome: threw error(type_error(positive_integer,-2),_)
      reason: ""
    nth1/while-unknown-procedures-fail:
      verdict: fail
      outcome: failed
      reason: ""
    nth1/zero-with-a-rest-fails:
      verdict: fail
      outcome: threw error(type_error(positive_integer,0),_)
      reason: ""
    number_chars/bound-number-and-bad-element:
      verdict: fail
      outcome: failed
      reason: ""
    number_chars/capital-exponent-without-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/character-code-escape-alert-backspace-form-feed-and-vertical-tab:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-back-quote:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-backslash:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-double-quote:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-hexadecimal:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-new-line-return-and-tab:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-octal:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-single-quote:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-escape-with-leading-zeros:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/character-code-with-lone-backslash:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/character-code-with-lone-quote:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/character-code-with-raw-new-line:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/character-code-with-raw-tab:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/comment-after-minus:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/compound-element:
      verdict: fail
      outcome: threw error(type_error(character_code,box('4')),_)
      reason: ""
    number_chars/exponent-without-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/infinity-suffix:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/layout-after-minus:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/layout-between-digits:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/leading-comment:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/leading-line-comment:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/leading-plus:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/long-atom-element:
      verdict: fail
      outcome: threw error(type_error(character_code,'47'),_)
      reason: ""
    number_chars/negative-exponent-without-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/new-line-between-minus-and-float:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/quoted-minus:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/quoted-minus-with-continuation:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_chars/rational-notation:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/trailing-null:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/underscore-between-digits:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_chars/wide-character-in-a-comment:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_codes/bound-number-and-bad-code-after-a-variable:
      verdict: fail
      outcome: failed
      reason: ""
    number_codes/bound-number-and-negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-7),_)
      reason: ""
    number_codes/character-code-of-control-escape:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_codes/character-code-of-numeric-escape:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_codes/character-code-with-lone-quote:
      verdict: fail
      outcome: succeeded {Cs = [48,39,39]}
      reason: ""
    number_codes/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character_code,4294967351),_)
      reason: ""
    number_codes/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character_code,18446744073709551671),_)
      reason: ""
    number_codes/code-beyond-any-character-set:
      verdict: fail
      outcome: threw error(type_error(character_code,60000000),_)
      reason: ""
    number_codes/exponent-without-fraction:
      verdict: fail
      outcome: succeeded {Cs = [52,101,50]}
      reason: ""
    number_codes/layout-after-minus:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_codes/leading-layout-and-comment:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    number_codes/leading-plus:
      verdict: fail
      outcome: succeeded {Cs = [43,52]}
      reason: ""
    number_codes/list-of-characters:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_codes/negative-code:
      verdict: fail
      outcome: threw error(type_error(character_code,-7),_)
      reason: ""
    number_codes/null-does-not-end-the-number:
      verdict: fail
      outcome: succeeded
      reason: ""
    number_codes/radix-notation:
      verdict: fail
      outcome: succeeded {Cs = [49,54,39,102,102]}
      reason: ""
    op/curly-brackets:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/curly-brackets-in-list:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/empty-list-in-list:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/empty-list-never-becomes-an-operator:
      verdict: fail
      outcome: failed
      reason: ""
    op/infix-after-postfix:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/operator-list-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,hates),_)
      reason: ""
    op/postfix-after-infix:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/postfix-on-infix-in-list:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/postfix-on-predefined-infix:
      verdict: fail
      outcome: succeeded
      reason: ""
    op/priority-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    op/priority-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(int),_)
      reason: ""
    op/refused-postfix-keeps-the-infix:
      verdict: fail
      outcome: succeeded {P = 650, S = xfx} ; {P = 150, S = xf}
      reason: ""
    open/append-to-folder:
      verdict: fail
      outcome: threw error(existence_error(source_sink,'.'),_)
      reason: ""
    open/atom-as-option:
      verdict: fail
      outcome: threw error(type_error(option,sideways),_)
      reason: ""
    open/bound-stream-does-not-empty-the-file:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)'), T = end_of_file}
      reason: ""
    open/close-option-is-no-stream-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/compound-as-alias:
      verdict: fail
      outcome: threw error(type_error(atom,log(1)),_)
      reason: ""
    open/compound-is-no-sink:
      verdict: fail
      outcome: threw error(type_error(text,not_a(sink,1)),_)
      reason: ""
    open/float-is-no-source:
      verdict: fail
      outcome: threw error(type_error(text,2.5),_)
      reason: ""
    open/folder-as-sink:
      verdict: fail
      outcome: threw error(existence_error(source_sink,'.'),_)
      reason: ""
    open/number-as-alias:
      verdict: fail
      outcome: threw error(type_error(atom,12),_)
      reason: ""
    open/number-as-option:
      verdict: fail
      outcome: threw error(type_error(option,3),_)
      reason: ""
    open/number-as-type:
      verdict: fail
      outcome: threw error(type_error(atom,8),_)
      reason: ""
    open/option-of-wrong-arity:
      verdict: fail
      outcome: threw error(type_error(option,type(text,text)),_)
      reason: ""
    open/options-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,rest),_)
      reason: ""
    open/reposition-is-not-boolean:
      verdict: fail
      outcome: threw error(type_error(bool,maybe),_)
      reason: ""
    open/source-with-unbound-part:
      verdict: fail
      outcome: threw error(type_error(text,not_a(_)),_)
      reason: ""
    open/stream-argument-is-its-own-alias:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/unknown-eof-action:
      verdict: fail
      outcome: threw error(domain_error(eof_action,shrug),_)
      reason: ""
    open/unknown-later-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/unknown-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/unknown-option-with-unbound-part:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/with-options-float-is-no-source:
      verdict: fail
      outcome: threw error(type_error(text,2.5),_)
      reason: ""
    open/with-options-folder-as-sink:
      verdict: fail
      outcome: threw error(existence_error(source_sink,'.'),_)
      reason: ""
    operator_forms/alphanumeric-prefix-before-a-curly-term:
      verdict: fail
      outcome: threw error(syntax_error(colon_expected),_)
      reason: ""
    operator_forms/fy-and-yf-of-one-priority:
      verdict: fail
      outcome: succeeded {T = squared(surely(a))}
      reason: ""
    operator_forms/fy-and-yfx-of-one-priority:
      verdict: fail
      outcome: succeeded {T = surely(a)+b}
      reason: ""
    operator_forms/infix-after-zero-is-no-radix:
      verdict: fail
      outcome: threw error(syntax_error(illegal_number),_)
      reason: ""
    operator_forms/prefix-before-a-bare-operator:
      verdict: fail
      outcome: succeeded {T = - (-)}
      reason: ""
    operator_forms/prefix-before-a-list-and-a-curly-term:
      verdict: fail
      outcome: threw error(syntax_error(colon_expected),_)
      reason: ""
    operator_forms/quoted-prefix-operator:
      verdict: fail
      outcome: threw error(syntax_error(operator_expected),_)
      reason: ""
    operator_forms/spaced-negative-number-as-a-base:
      verdict: fail
      outcome: succeeded {T = - (1^2)}
      reason: ""
    operator_forms/xfy-and-yf-of-one-priority:
      verdict: fail
      outcome: succeeded {T = squared(onto(a,b))}
      reason: ""
    operator_forms/xfy-then-yfx-of-one-priority:
      verdict: fail
      outcome: succeeded {T = onto(a,b)+c}
      reason: ""
    operators/operator-atom-as-left-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    operators/operator-atom-as-prefix-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    operators/operator-atom-as-right-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    operators/quoted-name-is-still-an-operator:
      verdict: fail
      outcome: threw error(syntax_error(operator_expected),_)
      reason: ""
    operators/quoted-operator-atom-as-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    order/empty-list-orders-as-its-name:
      verdict: fail
      outcome: failed
      reason: ""
    packed/functor:
      verdict: fail
      outcome: succeeded {X = '[|]'/2}
      reason: ""
    packed/type-tests:
      verdict: fail
      outcome: failed
      reason: ""
    packed/univ-takes-it-apart:
      verdict: fail
      outcome: succeeded {X = ['[|]',a,[b,c]]}
      reason: ""
    peek_byte/above-255:
      verdict: fail
      outcome: failed
      reason: ""
    peek_byte/atom-is-no-in-byte:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_byte/does-not-pass-the-end:
      verdict: fail
      outcome: threw error(permission_error(input,past_end_of_stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    peek_byte/with-stream-above-255:
      verdict: fail
      outcome: failed
      reason: ""
    peek_byte/with-stream-below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    peek_byte/with-stream-end-of-file-is-no-in-byte:
      verdict: fail
      outcome: failed
      reason: ""
    peek_byte/with-stream-float-is-no-in-byte:
      verdict: fail
      outcome: threw error(type_error(character,112.0),_)
      reason: ""
    peek_char/bad-byte-is-not-consumed:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    peek_char/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/byte-255:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/current-input-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/empty-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,''),_)
      reason: ""
    peek_char/first-byte-is-no-character:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/integer-is-no-in-character:
      verdict: fail
      outcome: succeeded
      reason: ""
    peek_char/lone-continuation-byte:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/long-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,km),_)
      reason: ""
    peek_char/overlong-sequence:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/past-end:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/past-end-of-current-input:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/sequence-beyond-unicode:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/sequence-cut-short-by-a-letter:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/sequence-cut-short-by-the-end:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_char/with-stream-compound-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,char(p)),_)
      reason: ""
    peek_char/with-stream-end-code-is-no-in-character:
      verdict: fail
      outcome: failed
      reason: ""
    peek_char/with-stream-long-atom-is-no-in-character:
      verdict: fail
      outcome: threw error(type_error(character,pq),_)
      reason: ""
    peek_code/below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    peek_code/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    peek_code/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/byte-255:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/character-is-no-integer:
      verdict: fail
      outcome: succeeded
      reason: ""
    peek_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character,4294967403),_)
      reason: ""
    peek_code/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character,18446744073709551723),_)
      reason: ""
    peek_code/current-input-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/float-is-no-integer:
      verdict: fail
      outcome: threw error(type_error(character,107.0),_)
      reason: ""
    peek_code/past-end:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/past-end-of-current-input:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/sequence-cut-short-by-the-end:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    peek_code/with-stream-below-the-end-code:
      verdict: fail
      outcome: threw error(type_error(character,-2),_)
      reason: ""
    peek_code/with-stream-end-of-file-is-no-integer:
      verdict: fail
      outcome: failed
      reason: ""
    peek_code/with-stream-expression-is-not-evaluated:
      verdict: fail
      outcome: threw error(type_error(character,100+12),_)
      reason: ""
    phrase/negated-number-after-a-mismatch:
      verdict: fail
      outcome: threw error(type_error(callable,7),_)
      reason: ""
    power/float-zero-to-negative:
      verdict: fail
      outcome: threw error(evaluation_error(zero_divisor),_)
      reason: ""
    power/integer-zero-to-negative:
      verdict: fail
      outcome: threw error(evaluation_error(zero_divisor),_)
      reason: ""
    power/integer-zero-to-the-zero:
      verdict: fail
      outcome: succeeded {X = 1}
      reason: ""
    power/integers-beyond-64-bits-give-float:
      verdict: fail
      outcome: succeeded {X = 18446744073709551616, Y = 1267650600228229401496703205376}
      reason: ""
    power/integers-give-float:
      verdict: fail
      outcome: failed
      reason: ""
    power/zero-base:
      verdict: fail
      outcome: failed
      reason: ""
    power/zero-exponent:
      verdict: fail
      outcome: failed
      reason: ""
    put_char/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_char/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    put_char/code-is-no-character:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_char/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    put_char/with-stream-digit-is-no-character:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_char/with-stream-list-is-no-character:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_code/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_code/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    put_code/character-writes-nothing:
      verdict: fail
      outcome: succeeded
      output: z
      reason: ""
    put_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: threw error(type_error(character,4294967403),_)
      reason: ""
    put_code/code-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(type_error(character,18446744073709551723),_)
      reason: ""
    put_code/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    put_code/end-code-is-no-character-code:
      verdict: fail
      outcome: threw error(type_error(character,-1),_)
      reason: ""
    put_code/float-is-no-integer:
      verdict: fail
      outcome: threw error(type_error(character,122.0),_)
      reason: ""
    put_code/just-beyond-unicode:
      verdict: fail
      outcome: threw error(domain_error(character,1114112),_)
      reason: ""
    put_code/with-stream-expression-is-not-evaluated:
      verdict: fail
      outcome: threw error(type_error(character,120+2),_)
      reason: ""
    put_code/with-stream-negative-code:
      verdict: fail
      outcome: threw error(type_error(character,-122),_)
      reason: ""
    quoted-atoms/continuation-keeps-the-next-indent:
      verdict: fail
      outcome: succeeded {Cs = [97,98], T = ab}
      reason: ""
    quoted-atoms/escape-c:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escape-e:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escape-s:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escape-u:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escaped-name-is-still-an-operator:
      verdict: fail
      outcome: threw error(syntax_error(operator_expected),_)
      reason: ""
    quoted-atoms/hex-escape-not-closed:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/octal-escape-not-closed:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/raw-new-line:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/raw-tab:
      verdict: fail
      outcome: succeeded
      reason: ""
    read/bad-byte-in-a-quoted-atom:
      verdict: fail
      outcome: succeeded {R = '$blob'(stream,'<stream>(_)'), W = '$blob'(stream,'<stream>(_)')}
      reason: ""
    read/binary-alias-is-the-culprit:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read/binary-stream:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read/current-input-is-binary:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read_options/all-three-in-the-other-order:
      verdict: fail
      outcome: succeeded {Ns = ['A'=_A], Ss = ['A'=_A,'_'=_B], T = t(_A,_B), Vs = [_A,_B]}
      reason: ""
    read_options/all-three-together:
      verdict: fail
      outcome: succeeded {Ns = ['B'=_A,'A'=_B,'_C'=_C,'D'=_D], Ss = ['_'=_E,'_C'=_C,'D'=_D], T = t(_A,_E,_B,_C,_A,[_D|_B]), Vs = [_A,_E,_B,_C,_D]}
      reason: ""
    read_options/anonymous-variable-alone:
      verdict: fail
      outcome: succeeded {Ns = [], Ss = ['_'=_A], T = _A, Vs = [_A]}
      reason: ""
    read_options/options-on-a-file:
      verdict: fail
      outcome: succeeded {Ns = ['A'=_A], S = '$blob'(stream,'<stream>(_)'), Ss = ['_'=_B], T = t(_A,_B,_A), Vs = [_A,_B]}
      reason: ""
    read_term/atom-as-option:
      verdict: fail
      outcome: threw error(type_error(option,variables),_)
      reason: ""
    read_term/binary-alias-is-the-culprit:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read_term/binary-stream:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read_term/current-input-is-binary:
      verdict: fail
      outcome: threw error(syntax_error(end_of_file),_)
      reason: ""
    read_term/options-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,rest),_)
      reason: ""
    read_term/unknown-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    read_term/with-stream-number-as-option:
      verdict: fail
      outcome: threw error(type_error(option,3),_)
      reason: ""
    read_term/with-stream-option-of-wrong-arity:
      verdict: fail
      outcome: threw error(type_error(option,variables([],[])),_)
      reason: ""
    read_term/with-stream-unknown-later-option:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    read_term/write-option-is-no-read-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    reading_back/every-specifier-as-the-right-operand:
      verdict: fail
      outcome: succeeded {S = _, T = _, X = [ixfy(c,pyf(a)),ixfy(c,iyfx(a,b))]}
      reason: ""
    reading_back/every-specifier-under-a-prefix-operator:
      verdict: fail
      outcome: succeeded {S = _, T = _, X = [pfy(pyf(a)),pfy(iyfx(a,b))]}
      reason: ""
    round/at-2-to-the-63:
      verdict: fail
      outcome: succeeded {X = 9223372036854775807, Y = -9223372036854775808, Z = 9223372036854774784}
      reason: ""
    round/huge-integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    round/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    round/negative-half-goes-up-to-zero:
      verdict: fail
      outcome: succeeded {X = -1}
      reason: ""
    round/negative-halves:
      verdict: fail
      outcome: succeeded {X = -2, Y = -3, Z = -4}
      reason: ""
    set_prolog_flag/bad-value-for-debug:
      verdict: fail
      outcome: threw error(type_error(bool,walnut),_)
      reason: ""
    set_prolog_flag/bad-value-for-unknown:
      verdict: fail
      outcome: threw error(domain_error(unknown,walnut),_)
      reason: ""
    set_prolog_flag/boolean-value-for-char-conversion:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/char-conversion-accepts-off:
      verdict: fail
      outcome: succeeded {V = false}
      reason: ""
    set_prolog_flag/char-conversion-accepts-on:
      verdict: fail
      outcome: succeeded {V = true}
      reason: ""
    set_prolog_flag/compound-value:
      verdict: fail
      outcome: threw error(type_error(atom,[codes]),_)
      reason: ""
    set_prolog_flag/debug-on-and-off:
      verdict: fail
      outcome: succeeded {X = true, Y = false}
      reason: ""
    set_prolog_flag/empty-list-as-value:
      verdict: fail
      outcome: threw error(domain_error(unknown,[]),_)
      reason: ""
    set_prolog_flag/max-integer-is-a-flag-that-cannot-change:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/min-integer-is-a-flag-that-cannot-change:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/no-such-flag:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/number-value:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/refused-flag-is-not-created:
      verdict: fail
      outcome: succeeded
      reason: ""
    set_prolog_flag/value-of-another-flag-for-double-quotes:
      verdict: fail
      outcome: threw error(domain_error(double_quotes,warning),_)
      reason: ""
    setof/atom-as-list:
      verdict: fail
      outcome: failed
      reason: ""
    setof/improper-list:
      verdict: fail
      outcome: failed
      reason: ""
    setof/list-is-checked-before-the-goal-runs:
      verdict: fail
      outcome: failed
      output: ran
      reason: ""
    setof/list-is-checked-without-solutions:
      verdict: fail
      outcome: failed
      reason: ""
    setup_call_cleanup/ball-of-the-goal-beats-an-error-of-the-cleanup:
      verdict: fail
      outcome: threw error(instantiation_error,_)
      reason: ""
    setup_call_cleanup/unconvertible-setup:
      verdict: fail
      outcome: threw error(type_error(callable,(user:write(s),user:7)),_)
      reason: ""
    sharing/functor-builds-a-list-cell:
      verdict: fail
      outcome: failed
      reason: ""
    sharing/list-cell-orders-as-dot:
      verdict: fail
      outcome: failed
      reason: ""
    sharing/univ-builds-a-list-cell:
      verdict: fail
      outcome: succeeded {A = _A, X = '$dot'(_A,[_A])}
      reason: ""
    sort/atom-as-result:
      verdict: fail
      outcome: failed
      reason: ""
    sort/floats-before-integers:
      verdict: fail
      outcome: succeeded {L = [-1,0,2.5,3,4.0]}
      reason: ""
    sort/improper-result:
      verdict: fail
      outcome: failed
      reason: ""
    sort/result-is-checked-for-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/alias-is-no-stream-term:
      verdict: fail
      outcome: succeeded
      reason: ""
    stream_property/atom-is-no-stream:
      verdict: fail
      outcome: threw error(existence_error(stream,nowhere),_)
      reason: ""
    stream_property/compound-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,not_a(stream)),_)
      reason: ""
    stream_property/float-is-no-stream:
      verdict: fail
      outcome: threw error(domain_error(stream_or_alias,2.5),_)
      reason: ""
    stream_property/list-of-properties:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/number-as-property:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/property-with-extra-argument:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/property-without-its-argument:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/reports-past-end:
      verdict: fail
      outcome: succeeded {E = at, S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    stream_property/unknown-atom-property:
      verdict: fail
      outcome: failed
      reason: ""
    stream_property/unknown-compound-property:
      verdict: fail
      outcome: failed
      reason: ""
    stream_state/alias-finds-its-stream:
      verdict: fail
      outcome: failed
      reason: ""
    stream_state/asking-does-not-pass-the-end:
      verdict: fail
      outcome: threw error(permission_error(input,past_end_of_stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    stream_state/current-input-set-by-alias-is-the-stream-term:
      verdict: fail
      outcome: failed
      reason: ""
    stream_state/end-is-passed-by-get-byte:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)'), X = at}
      reason: ""
    stream_state/end-is-passed-by-read:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)'), X = at}
      reason: ""
    stream_state/end-is-reached-after-a-peek:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)'), X = not}
      reason: ""
    stream_state/end-is-reached-after-the-last-character:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)'), X = not}
      reason: ""
    stream_state/end-stays-passed-after-backtracking:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    stream_state/last-character-does-not-pass-the-end:
      verdict: fail
      outcome: threw error(permission_error(input,past_end_of_stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    stream_state/peek-byte-does-not-pass-the-end:
      verdict: fail
      outcome: threw error(permission_error(input,past_end_of_stream,'$blob'(stream,'<stream>(_)')),_)
      reason: ""
    stream_state/refused-open-does-not-empty-the-file:
      verdict: fail
      outcome: failed
      reason: ""
    streams/stream-term-is-no-atom:
      verdict: fail
      outcome: failed
      reason: ""
    sub_atom/after-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(size_t),_)
      reason: ""
    sub_atom/before-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(size_t),_)
      reason: ""
    sub_atom/empty-list-is-an-atom-of-two-characters:
      verdict: fail
      outcome: threw error(type_error(atom,[]),_)
      reason: ""
    sub_atom/length-beyond-2-to-the-64:
      verdict: fail
      outcome: threw error(representation_error(size_t),_)
      reason: ""
    sub_atom/number-as-atom:
      verdict: fail
      outcome: succeeded
      reason: ""
    sub_atom/number-as-part:
      verdict: fail
      outcome: succeeded
      reason: ""
    sub_atom/part-is-the-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    swi/lines-start-at-the-margin:
      verdict: fail
      outcome: succeeded
      output: "busy> one\n"
      reason: ""
    term_order/atoms-of-digits-and-brackets:
      verdict: fail
      outcome: failed
      reason: ""
    term_order/float-precedes-huge-negative-integer:
      verdict: fail
      outcome: failed
      reason: ""
    term_order/large-float-precedes-small-integer:
      verdict: fail
      outcome: failed
      reason: ""
    term_order/larger-float-precedes-integer:
      verdict: fail
      outcome: failed
      reason: ""
    term_variables/atom-as-list:
      verdict: fail
      outcome: failed
      reason: ""
    term_variables/improper-list:
      verdict: fail
      outcome: failed
      reason: ""
    term_variables/list-is-checked-for-ground-term:
      verdict: fail
      outcome: failed
      reason: ""
    terminals/improper-list:
      verdict: fail
      outcome: threw error(type_error(list_or_partial_list,[a|b]),_)
      reason: ""
    terminals/improper-list-that-is-not-reached:
      verdict: fail
      outcome: threw error(type_error(list_or_partial_list,[a|b]),_)
      reason: ""
    terminals/partial-list:
      verdict: fail
      outcome: succeeded
      reason: ""
    truncate/huge-integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    truncate/integer-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    univ/bound-term-and-improper-list:
      verdict: fail
      outcome: threw error(type_error(list,red),_)
      reason: ""
    unknown/inspection-does-not-create-the-procedure:
      verdict: fail
      outcome: failed
      reason: ""
    update_view/current-procedures-ignore-a-later-one:
      verdict: fail
      outcome: failed
      reason: ""
    write/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    write/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write_canonical/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    write_canonical/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write_canonical/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write_options/atom-as-variable-number:
      verdict: fail
      outcome: succeeded
      output: Name
      reason: ""
    write_options/big-variable-number:
      verdict: fail
      outcome: succeeded
      output: "'$VAR'(2600000000000000000001)"
      reason: ""
    write_options/canonical-characters-from-an-atom:
      verdict: fail
      outcome: succeeded {Cs = [a,\]}
      output: "[a,\\]"
      reason: ""
    write_options/canonical-list:
      verdict: fail
      outcome: succeeded
      output: "[a,'B']"
      reason: ""
    write_options/canonical-list-with-a-tail:
      verdict: fail
      outcome: succeeded
      output: "[[]|b]"
      reason: ""
    write_options/canonical-variable-starts-with-an-underscore:
      verdict: fail
      outcome: succeeded {V = _, W = '$blob'(stream,'<stream>(_)'), X = 'A'}
      reason: ""
    write_options/ignore-ops-of-a-curly-term:
      verdict: fail
      outcome: succeeded
      output: "{a}"
      reason: ""
    write_options/ignore-ops-of-a-list:
      verdict: fail
      outcome: succeeded
      output: "[+(1,2)]"
      reason: ""
    write_options/name-in-lower-case:
      verdict: fail
      outcome: threw error(domain_error(variable_name,vee),_)
      reason: ""
    write_options/name-that-is-no-variable-token:
      verdict: fail
      outcome: threw error(domain_error(variable_name,'two words'),_)
      reason: ""
    write_options/negative-variable-number:
      verdict: fail
      outcome: succeeded
      output: S_1
      reason: ""
    write_options/options-of-a-refused-call-do-not-last:
      verdict: fail
      outcome: succeeded
      output: aA+1
      reason: ""
    write_term/atom-as-option:
      verdict: fail
      outcome: threw error(type_error(option,loudly),_)
      reason: ""
    write_term/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    write_term/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write_term/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    write_term/ignore-ops-is-not-boolean:
      verdict: fail
      outcome: succeeded
      reason: ""
    write_term/numbervars-is-not-boolean:
      verdict: fail
      outcome: threw error(type_error(bool,is(true)),_)
      reason: ""
    write_term/options-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,rest),_)
      reason: ""
    write_term/quoted-is-not-boolean:
      verdict: fail
      outcome: threw error(type_error(bool,maybe),_)
      reason: ""
    write_term/read-option-is-no-write-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    write_term/unknown-option:
      verdict: fail
      outcome: succeeded
      reason: ""
    write_term/variable-name-is-no-atom:
      verdict: fail
      outcome: threw error(type_error(atom,7),_)
      reason: ""
    write_term/variable-names-are-no-list:
      verdict: fail
      outcome: threw error(type_error(list,none),_)
      reason: ""
    write_term/variable-names-element-is-no-equation:
      verdict: fail
      outcome: threw error(type_error(variable_assignment,lone),_)
      reason: ""
    write_term/with-stream-number-as-option:
      verdict: fail
      outcome: threw error(type_error(option,3),_)
      reason: ""
    write_term/with-stream-option-of-wrong-arity:
      verdict: fail
      outcome: threw error(type_error(option,quoted(true,true)),_)
      reason: ""
    write_term/with-stream-unknown-later-option:
      verdict: fail
      outcome: succeeded
      output: item
      reason: ""
    writeq/binary-alias-is-the-culprit:
      verdict: fail
      outcome: succeeded
      reason: ""
    writeq/binary-stream:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    writeq/current-output-is-binary:
      verdict: fail
      outcome: succeeded {S = '$blob'(stream,'<stream>(_)')}
      reason: ""
    writeq/minus-applied-to-a-huge-integer:
      verdict: fail
      outcome: succeeded
      output: "- 18446744073709551616"
      reason: ""
    writeq/variable-number-beyond-2-to-the-64:
      verdict: fail
      outcome: succeeded
      output: "'$VAR'(18446744073709551617)"
      reason: ""
    writing_declared/minus-before-a-postfix-term-of-an-integer:
      verdict: fail
      outcome: succeeded
      output: "- 1&&&"
      reason: ""
    writing_declared/yf-over-fy-of-one-priority:
      verdict: fail
      outcome: succeeded
      output: surely a squared
      reason: ""
    writing_declared/yf-over-xfy-of-one-priority:
      verdict: fail
      outcome: succeeded
      output: a onto b squared
      reason: ""
    writing_declared/yfx-over-fy-of-one-priority:
      verdict: fail
      outcome: succeeded
      output: surely a+b
      reason: ""
    writing_declared/yfx-over-xfy-of-one-priority:
      verdict: fail
      outcome: succeeded
      output: a onto b+c
      reason: ""
    writing_signs/minus-before-a-big-integer:
      verdict: fail
      outcome: succeeded
      output: "- 123456789012345678901234567890"
      reason: ""
    writing_signs/minus-before-a-float:
      verdict: fail
      outcome: succeeded
      output: "- 2.5"
      reason: ""
    writing_signs/minus-before-a-variable-bound-to-an-integer:
      verdict: fail
      outcome: succeeded {N = 1, T = - (1)}
      output: "- 1"
      reason: ""
    writing_signs/minus-before-an-integer:
      verdict: fail
      outcome: succeeded
      output: "- 1"
      reason: ""
    writing_signs/minus-before-zero:
      verdict: fail
      outcome: succeeded
      output: "- 0"
      reason: ""
    writing_signs/minus-twice-before-an-integer:
      verdict: fail
      outcome: succeeded
      output: "- - 1"
      reason: ""
    writing_signs/negated-base:
      verdict: fail
      outcome: succeeded
      output: (- 1)^2
      reason: ""
    writing_signs/negated-integer-as-an-argument:
      verdict: fail
      outcome: succeeded
      output: f(- 1)
      reason: ""
    writing_signs/negated-integer-as-an-element:
      verdict: fail
      outcome: succeeded
      output: "[- 1,-1]"
      reason: ""
    writing_signs/negated-integer-as-the-left-operand:
      verdict: fail
      outcome: succeeded
      output: "- 1+2"
      reason: ""
    writing_signs/negated-power-of-a-float:
      verdict: fail
      outcome: succeeded
      output: "- 2.5**2"
      reason: ""
    writing_signs/negated-power-of-an-integer:
      verdict: fail
      outcome: succeeded
      output: "- 1^2"
      reason: ""
    writing_signs/subtracting-a-negated-integer:
      verdict: fail
      outcome: succeeded
      output: 2- - 1
      reason: ""
    writing_signs/unquoted-minus-before-an-integer:
      verdict: fail
      outcome: succeeded
      output: "- 1"
      reason: ""
ran:
  swi:
    corpus: 4
    except: |
      abolish/arity-above-max-arity
      abs/min-integer
      add/above-max-integer
      add/below-min-integer
      add/limits-cancel
      add/max-integer-twice
      add/one-below-min-integer
      add/overflow-in-a-loaded-clause
      add/reaches-max-integer
      als/calculation-error-overflow
      als/calculation-error-undefined
      als/calculation-error-underflow
      als/calculation-error-zero-divide
      als/catch-acts-as-call
      als/catch-fails-with-its-goal
      als/cut-after-catch-is-determinate
      als/domain-character-code-list
      als/domain-character-list
      als/domain-close-option
      als/domain-depth-computation
      als/domain-flag-value
      als/domain-io-mode
      als/domain-line-length
      als/domain-not-less-than-zero
      als/domain-operator-priority
      als/domain-operator-specifier
      als/domain-prolog-flag
      als/domain-read-option
      als/domain-source-sink
      als/domain-stream-option
      als/domain-stream-or-alias
      als/domain-stream-position
      als/domain-write-option
      als/error-info-describes-syntax
      als/error-info-gives-the-line
      als/error-info-gives-the-stream
      als/error-info-is-a-list
      als/error-info-names-module-and-goal
      als/existence-procedure
      als/existence-stream
      als/goal-not-callable-is-not-yet-an-error
      als/handler-is-an-ordinary-goal
      als/handler-is-outside-its-catch
      als/handler-throws-on
      als/innermost-catch-wins
      als/instantiation-error
      als/integer-list-example
      als/missing-file-example
      als/past-end-of-stream
      als/pattern-that-does-not-unify-is-passed
      als/permission-access-clause
      als/permission-create
      als/permission-input
      als/permission-modify
      als/permission-open
      als/permission-output
      als/permission-reposition
      als/representation-character
      als/representation-character-code
      als/representation-exceeded-max-arity
      als/syntax-error-follows-the-operators
      als/syntax-error-is-a-bare-atom
      als/throw-after-exit-is-out-of-scope
      als/throw-during-re-execution
      als/type-atom
      als/type-body
      als/type-callable
      als/type-character
      als/type-compound
      als/type-constant
      als/type-integer
      als/type-list
      als/type-number
      als/type-variable
      als/unbound-file-example
      als/unbound-goal
      als/unification-stays-intact
      asserted_variable/twenty-arguments-reversed
      assertz/limits-as-keys
      atom_codes/non-integer-element-before-the-type-error
      between/starts-at-min-integer
      between/stops-at-max-integer
      call_2/goal-above-max-arity
      call_3/goal-above-max-arity
      call_4/goal-above-max-arity
      call_5/goal-above-max-arity
      call_6/goal-above-max-arity
      call_7/goal-above-max-arity
      call_8/goal-above-max-arity
      ceiling/above-max-integer
      common_log/base-one
      common_log/base-two
      common_log/of-zero
      compiled_variable/twenty-arguments-reversed
      current_prolog_flag/limits-are-integers
      div/limits-by-two
      div/min-integer-by-minus-one
      error/variable-type-before-uninstantiation
      floor/below-min-integer
      floor/largest-floats
      functor/arity-above-max-arity
      functor/arity-beyond-2-to-the-32
      functor/arity-equal-to-max-arity
      gnu/built-in-replaces-the-context
      gnu/caller-is-indicator-or-atom
      gnu/caller-is-the-built-in
      gnu/caller-is-the-last-built-in
      gnu/caller-keeps-its-arity
      gnu/caller-of-arithmetic
      gnu/current-bip-name-recovers-the-context
      gnu/domain-error
      gnu/error-is-recovered-by-catch
      gnu/evaluation-error
      gnu/existence-error
      gnu/float-overflow-is-not-raised
      gnu/hand-thrown-instantiation-error
      gnu/hand-thrown-type-error
      gnu/hand-written-checks-accept-an-integer
      gnu/instantiation-error-for-a-component
      gnu/int-overflow-is-not-raised
      gnu/iso-catcher-misses-system-error
      gnu/later-context-replaces-earlier
      gnu/max-integer-is-not-raised
      gnu/min-integer-is-not-raised
      gnu/negative-arity-leaves-the-name
      gnu/permission-error
      gnu/pl-err-domain
      gnu/pl-err-evaluation
      gnu/pl-err-existence
      gnu/pl-err-instantiation
      gnu/pl-err-permission
      gnu/pl-err-representation
      gnu/pl-err-resource
      gnu/pl-err-syntax
      gnu/pl-err-system
      gnu/pl-err-type
      gnu/pl-err-uninstantiation
      gnu/representation-error
      gnu/syntax-error-holds-an-atom
      gnu/system-error-holds-an-atom
      gnu/system-predicate-instantiation-error
      gnu/system-predicate-type-error
      gnu/system-predicates-accept-an-integer
      gnu/type-error
      gnu/undefined-is-not-raised
      gnu/underflow-is-not-raised
      gnu/uninstantiation-error
      gnu/zero-arity-is-kept
      int_divide/min-integer-by-minus-one
      int_power/above-max-integer
      int_power/max-integer-to-one
      int_power/negative-exponent-before-the-type-error
      int_power/odd-base-far-beyond-max-integer
      int_power/two-just-beyond-max-integer
      int_power/wraps-to-zero
      large_clause/structure-of-many-arguments
      larger/procedure-of-many-arguments
      less/limits-are-far-apart
      less/overflow-in-an-operand
      log2/of-eight
      log2/of-zero
      mod/divisor-is-max-integer
      mod/min-integer-by-minus-one-is-no-overflow
      multiply/above-max-integer
      multiply/below-min-integer
      multiply/factorial-overflows
      multiply/just-beyond-max-integer
      multiply/limits-by-one
      multiply/max-integer-doubled
      multiply/min-integer-by-minus-one
      multiply/min-integer-squared
      multiply/overflow-of-an-intermediate-value
      multiply/reaches-the-limits
      multiply/wraps-to-zero
      negate/max-integer
      negate/min-integer
      number_chars/beyond-max-integer
      number_codes/max-integer-reads-back
      number_codes/min-integer-reads-back
      open/stream-is-an-atom-before-cor2
      open/with-options-bound-stream-before-cor2
      read/below-min-integer
      read/beyond-max-integer
      read/hexadecimal-that-wraps-to-one
      read/integer-above-max-integer
      read/term-above-max-arity
      read/with-stream-integer-below-min-integer
      read_term/integer-above-max-integer
      read_term/one-argument-too-many
      read_term/with-stream-integer-below-min-integer
      reading_back/many-variables-differ
      rem/min-integer-by-minus-one-is-no-overflow
      retract/built-in-before-the-operation-was-settled
      round/above-max-integer
      round/below-min-integer
      set_prolog_flag/max-integer-is-fixed
      set_prolog_flag/min-integer-is-fixed
      sign/limits
      subtract/above-max-integer
      subtract/below-min-integer
      subtract/min-integer-from-max-integer
      subtract/overflow-in-a-loaded-clause
      subtract/reaches-min-integer
      succ/beyond-max-integer
      term_order/limits-are-far-apart
      to_float/limits-keep-their-sign
      truncate/above-max-integer
      truncate/just-above-max-integer
      univ/more-arguments-than-max-arity
