# Known failures, written by catchball run --baseline FILE --update-baseline.
# Reasons and comments are yours: updates keep them.

version: 1
corpus:
  gnu: 4
implementations:
  gnu:
    abs/min-integer:
      verdict: fail
      outcome: failed
      reason: ""
    acos/integer-above-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    acos/just-below-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    add/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    add/below-min-integer:
      verdict: fail
      outcome: succeeded {M = -1152921504606846976}
      reason: ""
    add/float-doubled-until-overflow:
      verdict: fail
      outcome: failed
      reason: ""
    add/max-integer-twice:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    add/one-below-min-integer:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976}
      reason: ""
    add/overflow-in-a-loaded-clause:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    add/overflows-in-one-step:
      verdict: fail
      outcome: succeeded
      reason: ""
    arg/index-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      reason: ""
    arith_not_equal/undefined-operand:
      verdict: fail
      outcome: succeeded
      reason: ""
    asin/integer-below-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    asin/just-above-one:
      verdict: fail
      outcome: succeeded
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
    atom_chars/long-atom-both-ways:
      verdict: crash
      outcome: crashed
      reason: ""
    atom_codes/code-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      reason: ""
    atom_codes/long-atom-both-ways:
      verdict: crash
      outcome: crashed
      reason: ""
    atom_length/beyond-65535:
      verdict: crash
      outcome: crashed
      reason: ""
    call_cleanup/cleans-up-at-a-cut:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/cleans-up-before-the-recovery:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/cleans-up-on-failure:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/failing-cleanup-is-ignored:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/gives-every-solution:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/number-as-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/number-as-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/unbound-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_cleanup/unbound-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_cleanup/2),_)
      reason: ""
    call_nth/atom-as-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/counter-survives-a-caught-ball:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/counters-in-a-row-are-apart:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/cut-in-the-goal-is-local:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/earlier-error-is-raised:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/ends-an-endless-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/error-after-a-numbered-answer:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/failing-goal-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/float-as-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/goal-binds-the-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/later-error-is-not-reached:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/looks-no-further:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/negative-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/nested-counters-are-apart:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/number-as-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/numbers-the-solutions:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/picks-one-solution:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/too-few-solutions-fail:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/unbound-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/unbound-goal-and-count:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/unconvertible-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    call_nth/zero-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,call_nth/2),_)
      reason: ""
    ceiling/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    char_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      reason: ""
    char_conversion/code-as-input:
      verdict: fail
      outcome: threw error(type_error(character,122),_)
      reason: ""
    char_conversion/code-as-output:
      verdict: fail
      outcome: threw error(type_error(character,121),_)
      reason: ""
    char_conversion/long-atom-as-input:
      verdict: fail
      outcome: threw error(type_error(character,zz),_)
      reason: ""
    char_conversion/long-atom-as-output:
      verdict: fail
      outcome: threw error(type_error(character,yy),_)
      reason: ""
    char_conversion/spares-double-quotes:
      verdict: fail
      outcome: succeeded {T = pair([k],k)}
      reason: ""
    compare/difference-overflows-32-bits:
      verdict: fail
      outcome: succeeded {X = (=), Y = (>), Z = (<)}
      reason: ""
    compiled_catch/ball-leaves-two-findalls:
      verdict: fail
      outcome: succeeded {X = [1,at(1),1,at(2)]}
      reason: ""
    compiled_cut/in-a-disjunctive-condition-before-more-goals:
      verdict: crash
      outcome: crashed
      reason: ""
    compiled_cut/in-else-within-a-condition:
      verdict: crash
      outcome: crashed
      reason: ""
    compiled_cut/in-the-left-branch-of-a-condition:
      verdict: crash
      outcome: crashed
      reason: ""
    compiled_cut/in-the-unreached-branch-of-a-condition:
      verdict: crash
      outcome: crashed
      reason: ""
    compiled_cut/in-then-within-a-condition:
      verdict: crash
      outcome: crashed
      reason: ""
    compiled_inline/overflow-in-a-comparison:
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
    current_predicate/atom-arity:
      verdict: fail
      outcome: threw error(type_error(integer,one),_)
      reason: ""
    current_predicate/compound-name-with-unbound-arity:
      verdict: fail
      outcome: threw error(type_error(atom,box(1)),_)
      reason: ""
    current_predicate/float-arity-with-unbound-name:
      verdict: fail
      outcome: threw error(type_error(integer,1.0),_)
      reason: ""
    current_predicate/number-name:
      verdict: fail
      outcome: threw error(type_error(atom,8),_)
      reason: ""
    div/min-integer-by-minus-one:
      verdict: fail
      outcome: failed
      reason: ""
    divide/float-grown-until-overflow:
      verdict: fail
      outcome: failed
      reason: ""
    divide/overflows-in-one-step:
      verdict: fail
      outcome: succeeded
      reason: ""
    ensure_loaded/text-is-prepared-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,pebble/1),_)
      reason: ""
    exp/around-the-largest-float:
      verdict: fail
      outcome: succeeded {E = _, X = 8.218407461554972e307}
      reason: ""
    exp/float-operand-overflows:
      verdict: fail
      outcome: succeeded
      reason: ""
    exp/integer-operand-overflows:
      verdict: fail
      outcome: succeeded
      reason: ""
    expression/loaded-logarithm-of-a-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    expression/loaded-power-with-negative-exponent:
      verdict: fail
      outcome: succeeded
      reason: ""
    expression/loaded-square-root-of-a-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    findall/aborted-inner-call-leaves-no-solutions:
      verdict: fail
      outcome: failed
      reason: ""
    floor/below-min-integer:
      verdict: fail
      outcome: succeeded {M = -1152921504606846976}
      reason: ""
    floor/largest-floats:
      verdict: fail
      outcome: succeeded
      reason: ""
    foldl/atom-for-list-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/backtracks-into-the-closure:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/closure-keeps-its-arguments:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/element-comes-before-the-state:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/empty-list-gives-the-start:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/empty-list-with-another-result-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/error-of-the-closure-passes:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/goes-from-the-left:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/improper-list-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/lists-of-unequal-length-fail:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/5),_)
      reason: ""
    foldl/number-as-closure:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/second-list-is-made:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/5),_)
      reason: ""
    foldl/three-lists:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/6),_)
      reason: ""
    foldl/two-lists:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/5),_)
      reason: ""
    foldl/unbound-closure:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/unbound-list-enumerates:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    foldl/unknown-closure-has-the-full-arity:
      verdict: fail
      outcome: threw error(existence_error(procedure,foldl/4),_)
      reason: ""
    format/argument-for-plain-text:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/boundary-where-it-stands:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/centres:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/character-no-times:
      verdict: fail
      outcome: succeeded
      output: <=>
      reason: ""
    format/column-counts-earlier-output:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/column-from-an-argument:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/column-is-full:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/column-overflows:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: walnut
      reason: ""
    format/fills-a-whole-column:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'`'),_)
      reason: ""
    format/fills-between:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'`'),_)
      output: a
      reason: ""
    format/fills-with-a-character:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'`'),_)
      output: oak
      reason: ""
    format/fills-with-a-code:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/later-padding-gets-the-rest:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/negative-star:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/new-line-resets-the-columns:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/no-new-lines:
      verdict: fail
      outcome: succeeded
      output: "a\nb"
      reason: ""
    format/one-argument-over:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/options-ignore-operators:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'W'),_)
      reason: ""
    format/options-none:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'W'),_)
      reason: ""
    format/options-quote:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'W'),_)
      reason: ""
    format/options-take-two-arguments:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'W'),_)
      reason: ""
    format/padding-without-a-boundary:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      output: a
      reason: ""
    format/pads-on-the-left:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/pads-on-the-right:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/percent-is-plain:
      verdict: fail
      outcome: threw error(domain_error(non_empty_list,[]),_)
      output: 100
      reason: ""
    format/quoted-argument-counts-as-written:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: "'A b'"
      reason: ""
    format/radix-37:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/radix-zero:
      verdict: fail
      outcome: succeeded
      reason: ""
    format/relative-after-absolute:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: a
      reason: ""
    format/relative-column:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,+),_)
      output: oak
      reason: ""
    format/relative-column-after-a-new-line:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,+),_)
      output: oak
      reason: ""
    format/relative-column-is-eight-wide:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,+),_)
      output: oak
      reason: ""
    format/relative-from-an-argument:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/right-aligned-float:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/right-aligned-integers:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,t),_)
      reason: ""
    format/string-of-characters:
      verdict: fail
      outcome: threw error(type_error(integer,o),_)
      reason: ""
    format/text-as-characters:
      verdict: fail
      outcome: threw error(type_error(integer,o),_)
      reason: ""
    format/two-columns:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'|'),_)
      output: oak
      reason: ""
    format/two-fill-characters:
      verdict: fail
      outcome: threw error(domain_error(format_control_sequence,'`'),_)
      reason: ""
    free_variables/set-is-sorted-before-the-result-binds-it:
      verdict: fail
      outcome: succeeded {P = b, Q = [b], V = _}
      reason: ""
    functor/arity-beyond-2-to-the-32:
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
    grammar_rule/discontiguous-by-its-non-terminal-indicator:
      verdict: fail
      outcome: unreadable program
      reason: ""
    grammar_rule/dynamic-by-its-non-terminal-indicator:
      verdict: fail
      outcome: unreadable program
      reason: ""
    grammar_rule/dynamic-non-terminal-without-rules-fails:
      verdict: fail
      outcome: unreadable program
      reason: ""
    grammar_rule/multifile-by-its-non-terminal-indicator:
      verdict: fail
      outcome: unreadable program
      reason: ""
    greater/overflow-is-not-infinity:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_divide/min-integer-by-minus-one:
      verdict: fail
      outcome: failed
      reason: ""
    int_power/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    int_power/float-overflow:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/float-zero-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/integer-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/last-squaring-is-not-needed:
      verdict: fail
      outcome: succeeded {X = 288230377225453568, Y = 576460752303423488, Z = 1000006000009}
      reason: ""
    int_power/max-integer-to-one:
      verdict: fail
      outcome: failed
      reason: ""
    int_power/minus-one-to-odd-beyond-2-to-the-53:
      verdict: fail
      outcome: succeeded {X = 1}
      reason: ""
    int_power/negative-base-to-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/negative-integer-to-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/negative-integer-to-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/odd-base-far-beyond-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975, N = 60}
      reason: ""
    int_power/odd-beyond-2-to-the-53:
      verdict: fail
      outcome: succeeded {X = 50031545098999704, Y = 558545864083284032, Z = -450283905890997376}
      reason: ""
    int_power/two-just-beyond-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975, N = 60}
      reason: ""
    int_power/two-to-minus-one:
      verdict: fail
      outcome: succeeded
      reason: ""
    int_power/wraps-to-zero:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975, N = 64}
      reason: ""
    int_power/zero-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-escape-that-wraps-32-bits:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/character-code-escape-that-wraps-64-bits:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/curly-brackets-between-minus-and-number:
      verdict: fail
      outcome: succeeded
      reason: ""
    integers/empty-list-between-minus-and-number:
      verdict: fail
      outcome: succeeded
      reason: ""
    length/length-as-the-tail:
      verdict: crash
      outcome: crashed
      reason: ""
    less/overflow-in-an-operand:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    log/float-zero:
      verdict: fail
      outcome: succeeded
      reason: ""
    log/integer-zero:
      verdict: fail
      outcome: succeeded
      reason: ""
    log/negative-float:
      verdict: fail
      outcome: succeeded
      reason: ""
    log/negative-integer:
      verdict: fail
      outcome: succeeded
      reason: ""
    max/neighbours-beyond-2-to-the-53:
      verdict: fail
      outcome: succeeded {X = 9007199254740993, Y = 9007199254740992}
      reason: ""
    max/undefined-operand-is-not-ignored:
      verdict: fail
      outcome: succeeded
      reason: ""
    min/neighbours-beyond-2-to-the-53:
      verdict: fail
      outcome: succeeded {X = 9007199254740993, Y = 9007199254740992}
      reason: ""
    min/overflowing-operand-is-not-ignored:
      verdict: fail
      outcome: succeeded
      reason: ""
    multiply/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    multiply/below-min-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    multiply/factorial-overflows:
      verdict: fail
      outcome: succeeded
      reason: ""
    multiply/float-squared-until-overflow:
      verdict: fail
      outcome: failed
      reason: ""
    multiply/just-beyond-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    multiply/max-integer-doubled:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    multiply/min-integer-by-minus-one:
      verdict: fail
      outcome: failed
      reason: ""
    multiply/min-integer-squared:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976}
      reason: ""
    multiply/overflow-is-not-hidden-by-a-later-step:
      verdict: fail
      outcome: succeeded
      reason: ""
    multiply/overflow-of-an-intermediate-value:
      verdict: fail
      outcome: succeeded {M = -1152921504606846976}
      reason: ""
    multiply/overflows-in-one-step:
      verdict: fail
      outcome: succeeded
      reason: ""
    multiply/wraps-to-zero:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976}
      reason: ""
    negate/min-integer:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/atom-as-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/atom-as-index-with-a-rest:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/bad-index-with-an-empty-list:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/float-as-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/index-is-not-evaluated:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/inserting-beyond-the-end-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/inserts-an-element:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/inserts-at-each-place:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/inserts-at-the-end:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/negative-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth0/negative-index-with-a-rest:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/removes-an-element:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth0/removes-each-element:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth0/4),_)
      reason: ""
    nth1/atom-as-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth1/atom-as-index-with-a-rest:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    nth1/float-as-index:
      verdict: fail
      outcome: failed
      reason: ""
    nth1/inserts-at-the-front:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    nth1/negative-index-is-the-culprit:
      verdict: fail
      outcome: failed
      reason: ""
    nth1/negative-index-with-a-rest:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    nth1/removes-an-element:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    nth1/removes-each-occurrence:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    nth1/zero-with-a-rest-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,nth1/4),_)
      reason: ""
    number_chars/comment-after-minus:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:1) cannot start a number'),_)
      reason: ""
    number_chars/leading-comment:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:1) cannot start a number'),_)
      reason: ""
    number_chars/leading-line-comment:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:1) cannot start a number'),_)
      reason: ""
    number_chars/quoted-minus:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:1) cannot start a number'),_)
      reason: ""
    number_chars/quoted-minus-with-continuation:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:1) cannot start a number'),_)
      reason: ""
    number_codes/code-beyond-2-to-the-32:
      verdict: fail
      outcome: failed
      reason: ""
    number_codes/leading-layout-and-comment:
      verdict: fail
      outcome: threw error(syntax_error('constant term stream:1 (char:2) cannot start a number'),_)
      reason: ""
    op/operator-list-with-improper-tail:
      verdict: fail
      outcome: threw error(type_error(list,hates),_)
      reason: ""
    op/priority-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      reason: ""
    open/unbound-alias:
      verdict: fail
      outcome: threw error(domain_error(stream_option,alias(_)),_)
      reason: ""
    operator_forms/current-op-ignores-later-removal:
      verdict: fail
      outcome: succeeded {Op = _, X = [unto]}
      reason: ""
    order/integers-that-differ-by-a-multiple-of-two-to-the-32:
      verdict: fail
      outcome: succeeded {A = (=), B = (=)}
      reason: ""
    phrase/atom-as-input:
      verdict: fail
      outcome: succeeded
      reason: ""
    phrase/negated-number-after-a-mismatch:
      verdict: fail
      outcome: threw error(type_error(callable,7),_)
      reason: ""
    phrase/number-as-input-with-a-rest:
      verdict: fail
      outcome: succeeded
      reason: ""
    phrase/unbound-part-that-is-not-reached:
      verdict: fail
      outcome: threw error(instantiation_error,_)
      reason: ""
    power/float-zero-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    power/integer-zero-to-negative:
      verdict: fail
      outcome: succeeded
      reason: ""
    power/negative-float-to-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    power/negative-integer-to-fraction:
      verdict: fail
      outcome: succeeded
      reason: ""
    power/negative-overflow:
      verdict: fail
      outcome: succeeded
      reason: ""
    power/overflow:
      verdict: fail
      outcome: succeeded
      reason: ""
    put_code/code-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escape-that-wraps-32-bits:
      verdict: fail
      outcome: succeeded
      reason: ""
    quoted-atoms/escape-that-wraps-64-bits:
      verdict: fail
      outcome: succeeded
      reason: ""
    read/integer-above-max-integer:
      verdict: fail
      outcome: threw error(syntax_error('<case>.input:1 (char:1) integer overflow (exceeds max_integer)'),_)
      reason: ""
    read/term-above-max-arity:
      verdict: fail
      outcome: threw error(syntax_error('wide.txt:1 (char:515) too big compound term (exceeds max_arity)'),_)
      reason: ""
    read/with-stream-integer-below-min-integer:
      verdict: fail
      outcome: threw error(syntax_error('<case>.input:1 (char:2) integer underflow (exceeds min_integer)'),_)
      reason: ""
    read_term/integer-above-max-integer:
      verdict: fail
      outcome: threw error(syntax_error('<case>.input:1 (char:1) integer overflow (exceeds max_integer)'),_)
      reason: ""
    read_term/one-argument-too-many:
      verdict: fail
      outcome: threw error(syntax_error('f:1 (char:512) too big compound term (exceeds max_arity)'),_)
      reason: ""
    read_term/with-stream-integer-below-min-integer:
      verdict: fail
      outcome: threw error(syntax_error('<case>.input:1 (char:2) integer underflow (exceeds min_integer)'),_)
      reason: ""
    round/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    round/below-min-integer:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976}
      reason: ""
    round/half-goes-up-from-zero:
      verdict: fail
      outcome: succeeded {X = 0}
      reason: ""
    round/half-goes-up-not-to-even:
      verdict: fail
      outcome: succeeded {X = 2}
      reason: ""
    round/negative-halves:
      verdict: fail
      outcome: succeeded {X = -2, Y = -2, Z = -4}
      reason: ""
    round/positive-halves:
      verdict: fail
      outcome: succeeded {X = 2, Y = 4, Z = 4}
      reason: ""
    setof/sorts-and-drops-repeats:
      verdict: fail
      outcome: failed
      reason: ""
    setof/unsorted-list-fails:
      verdict: fail
      outcome: succeeded {X = _}
      reason: ""
    setup_call_cleanup/ball-at-a-cut-is-thrown-where-the-cut-is:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-caught-in-the-continuation-does-not-clean-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-caught-inside-the-cleanup-keeps-the-first:
      verdict: fail
      outcome: succeeded {B = _, X = error(existence_error(procedure,setup_call_cleanup/3),_)}
      reason: ""
    setup_call_cleanup/ball-caught-inside-the-goal-does-not-clean-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-cleans-up-from-the-inside:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-keeps-the-bindings-of-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-leaves-findall-through-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-cleanup-after-failure:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-cleanup-after-success:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-cleanup-at-a-cut:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-cleanup-passes-a-catch-in-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-continuation-beats-that-of-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-continuation-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-goal-beats-an-error-of-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-goal-beats-that-of-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-of-the-goal-passes:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-on-backtracking-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/ball-undoes-the-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/called-as-a-closure:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/catch-between-two-cleanups:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleans-up-before-the-recovery:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleans-up-for-a-ball-that-the-goal-does-not-catch:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleans-up-once-under-two-catches:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-after-a-ball-sees-only-the-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-after-a-later-ball-sees-only-the-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-after-failure-is-called-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-after-failure-sees-only-the-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-at-a-cut-binds:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-at-a-cut-leaves-no-choice:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-at-a-cut-sees-the-continuation:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-at-a-cut-sees-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-cannot-overrule-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-does-not-rescue-a-failure:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-is-called-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-within-a-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cleanup-within-a-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/closes-a-stream-after-a-ball:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/closes-a-stream-after-failure:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/compiled-condition-cleans-up-before-then:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/condition-cleans-up-before-then:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-cleans-up-in-its-place:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-a-clause-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-an-asserted-clause-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-the-caller-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-the-cleanup-is-local:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-the-goal-is-local:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/cut-in-the-setup-is-local:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/deep-nesting-cleans-up-everything:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/double-negation-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/earlier-cleans-up-after-the-later-throws-at-a-cut:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/end-of-an-initialization-goal-cleans-up:
      verdict: fail
      outcome: failed
      reason: ""
    setup_call_cleanup/error-of-a-built-in-cleans-up:
      verdict: fail
      outcome: succeeded {E = existence_error(procedure,setup_call_cleanup/3)}
      output: r
      reason: ""
    setup_call_cleanup/failing-cleanup-at-a-cut-is-ignored:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/failing-cleanup-binds-nothing:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/failing-cleanup-is-ignored:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/failing-cleanup-keeps-the-ball:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/failing-setup-runs-nothing-else:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/failure-cleans-up-before-the-alternative:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/findall-cleans-up-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/finished-catch-does-not-take-the-ball:
      verdict: fail
      outcome: succeeded
      output: xr
      reason: ""
    setup_call_cleanup/gives-every-solution:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/goal-cannot-supply-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/goal-without-choices-cleans-up-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/if-then-cleans-up-before-then:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/inner-cleans-up-first-at-a-cut:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/inner-cleans-up-first-on-failure:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/last-cut-of-a-clause-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/later-cleans-up-first-at-a-cut:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/leaving-catch-does-not-clean-up:
      verdict: fail
      outcome: failed
      output: k
      reason: ""
    setup_call_cleanup/lost-ball-reaches-no-catcher:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/missing-file-is-not-closed:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/negation-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/number-as-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/number-as-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/number-as-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/once-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/outer-cleans-up-after-the-inner-throws:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/retracts-a-temporary-fact:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/runs-for-each-call:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/runs-in-order:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/second-cut-does-not-clean-up-again:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-and-goal-bind:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-is-called-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-is-not-retried-for-a-failing-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-makes-the-cleanup-a-number:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-supplies-the-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/setup-supplies-the-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/stream-stays-open-between-solutions:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/throwing-cleanup-is-not-run-again:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/throwing-setup-runs-nothing-else:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unbound-cleanup-keeps-the-goal-from-running:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unbound-goal:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unbound-goal-still-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unbound-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unconvertible-goal-still-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unconvertible-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unknown-cleanup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unknown-goal-still-cleans-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unknown-setup:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/unrelated-cut-does-not-clean-up:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/waits-for-the-last-effect:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/waits-for-the-other-clauses:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    setup_call_cleanup/waits-while-solutions-remain:
      verdict: fail
      outcome: threw error(existence_error(procedure,setup_call_cleanup/3),_)
      reason: ""
    sharing/functor-name-and-arity-are-one-variable:
      verdict: fail
      outcome: threw error(type_error(integer,f),_)
      reason: ""
    sqrt/just-below-zero:
      verdict: fail
      outcome: succeeded
      reason: ""
    sqrt/negative-integer:
      verdict: fail
      outcome: succeeded
      reason: ""
    stream_state/read-goes-on-after-a-fault-before-a-commented-end:
      verdict: fail
      outcome: threw error(syntax_error('in.txt:1 (char:14) . or operator expected after expression'),_)
      reason: ""
    subtract/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    subtract/below-min-integer:
      verdict: fail
      outcome: succeeded {M = -1152921504606846976}
      reason: ""
    subtract/min-integer-from-max-integer:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976, M = 1152921504606846975}
      reason: ""
    subtract/negative-float-overflow:
      verdict: fail
      outcome: failed
      reason: ""
    subtract/overflow-in-a-loaded-clause:
      verdict: fail
      outcome: succeeded {L = -1152921504606846976}
      reason: ""
    subtract/overflows-in-one-step:
      verdict: fail
      outcome: succeeded
      reason: ""
    succ/beyond-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    terminals/match-in-order:
      verdict: fail
      outcome: succeeded
      reason: ""
    text/discontiguous-without-clauses-fails:
      verdict: fail
      outcome: threw error(existence_error(procedure,pebble/1),_)
      reason: ""
    text/initialization-of-a-loaded-text-runs-once:
      verdict: fail
      outcome: threw error(existence_error(procedure,visit/1),_)
      reason: ""
    text/loaded-text-and-loader-call-each-other:
      verdict: fail
      outcome: threw error(existence_error(procedure,middle/1),_)
      reason: ""
    text/loaded-text-has-an-include:
      verdict: fail
      outcome: threw error(existence_error(procedure,pebble/1),_)
      reason: ""
    text/multifile-and-dynamic-in-two-texts:
      verdict: fail
      outcome: succeeded {X = ours}
      reason: ""
    text/multifile-in-two-texts:
      verdict: fail
      outcome: succeeded {X = ours}
      reason: ""
    text/text-loaded-by-two-others:
      verdict: fail
      outcome: threw error(existence_error(procedure,left_one/0),_)
      reason: ""
    text/texts-that-load-each-other:
      verdict: fail
      outcome: threw error(existence_error(procedure,pebble/1),_)
      reason: ""
    truncate/above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    truncate/just-above-max-integer:
      verdict: fail
      outcome: succeeded {M = 1152921504606846975}
      reason: ""
    write_options/rightmost-variable-names-applies:
      verdict: fail
      outcome: succeeded {V = _}
      output: Old
      reason: ""
    writeq/variable-number-beyond-2-to-the-32:
      verdict: fail
      outcome: succeeded
      output: B
      reason: ""
ran:
  gnu:
    corpus: 4
    except: |
      abolish/arity-beyond-2-to-the-64
      abolish/small-difference-of-huge-integers
      abs/at-2-to-the-60
      abs/at-2-to-the-63
      abs/at-2-to-the-64
      abs/times-sign-at-every-edge
      add/carries-across-2-to-the-60
      add/carries-across-2-to-the-62
      add/carries-across-2-to-the-63
      add/carries-across-2-to-the-64
      add/carry-runs-through-every-word
      add/float-and-integer-beyond-every-float
      add/huge-integer-and-float
      add/huge-of-opposite-signs
      add/keeps-residues-at-every-edge
      add/small-and-huge-in-either-order
      add/small-result-is-an-ordinary-integer
      add/two-halves-of-the-64-bit-range
      add/unbounded-passes-64-bits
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
      arg/index-beyond-2-to-the-64
      arg/index-near-minus-2-to-the-64
      arg/list-of-wide-characters
      arith_equal/huge-against-float
      arith_equal/huge-against-small
      arith_equal/small-difference-of-huge-integers
      arith_not_equal/huge-against-float
      arith_not_equal/huge-against-small
      asin/huge-integer
      asserted_constant/big-integer-in-a-head
      asserted_constant/small-result-of-big-arithmetic-matches-a-head
      assertz/finds-its-key-at-every-edge
      assertz/huge-integer-as-body
      assertz/huge-integer-outlives-backtracking
      assertz/keys-differ-after-null
      assertz/small-difference-of-huge-integers
      assertz/wide-name-and-key
      assoc_to_list/atom-for-an-assoc
      assoc_to_list/in-order-of-keys
      at_end_of_stream/bad-byte-is-not-the-end
      at_end_of_stream/before-a-last-wide-character
      atan/huge-integer
      atan2/huge-integer
      atom_chars/builds-an-atom-with-null
      atom_chars/combining-mark-is-its-own-character
      atom_chars/four-byte-characters
      atom_chars/latin-1-characters
      atom_chars/null-in-every-place
      atom_chars/three-byte-characters
      atom_chars/two-byte-characters
      atom_chars/two-wide-characters-as-element
      atom_chars/wide-partial-list
      atom_codes/builds-an-atom-with-null
      atom_codes/code-beyond-2-to-the-64
      atom_codes/codes-are-not-decoded-as-bytes
      atom_codes/edges-of-each-encoded-length
      atom_codes/four-byte-characters
      atom_codes/just-beyond-unicode
      atom_codes/latin-1-characters
      atom_codes/non-integer-element-before-the-type-error
      atom_codes/null-in-every-place
      atom_codes/small-difference-of-huge-integers
      atom_codes/surrogate
      atom_codes/three-byte-characters
      atom_codes/two-byte-characters
      atom_concat/combining-mark-is-not-composed
      atom_concat/joins-across-null
      atom_concat/joins-every-width
      atom_concat/narrow-rest-of-a-wide-atom-is-the-same-atom
      atom_concat/splits-around-null
      atom_concat/splits-between-four-byte-characters
      atom_concat/splits-between-latin-1-characters
      atom_concat/splits-between-three-byte-characters
      atom_concat/splits-between-two-byte-characters
      atom_concat/wide-atom-at-every-short-length
      atom_concat/wide-end-given
      atom_concat/wide-equal-halves
      atom_concat/wide-start-given
      atom_length/byte-order-mark-is-a-character
      atom_length/checks-characters-not-bytes
      atom_length/combining-mark-counts
      atom_length/four-byte-characters
      atom_length/huge-integer-as-atom
      atom_length/joined-emoji-count-one-by-one
      atom_length/latin-1-characters
      atom_length/length-beyond-2-to-the-64
      atom_length/length-near-minus-2-to-the-64
      atom_length/null-does-not-end-the-atom
      atom_length/small-difference-of-huge-integers
      atom_length/three-byte-characters
      atom_length/two-byte-characters
      atomic_list_concat/atom-for-a-list
      atomic_list_concat/atoms-and-numbers
      atomic_list_concat/compound-element
      atomic_list_concat/compound-separator
      atomic_list_concat/empty-list
      atomic_list_concat/number-for-the-whole
      atomic_list_concat/splitting
      atomic_list_concat/splitting-at-nothing
      atomic_list_concat/unbound-element
      atomic_list_concat/unbound-element-of-a-known-whole
      atomic_list_concat/unbound-separator
      atomic_list_concat/with-a-separator
      bagof/small-difference-of-huge-integers
      between/big-upper-bound
      between/big-value-is-outside-a-small-range
      between/crosses-two-to-the-63
      bit_and/bit-63-is-no-sign
      bit_and/huge-and-float
      bit_and/huge-and-small
      bit_and/huge-and-small-negative
      bit_and/huge-negative-and-huge
      bit_and/huge-negative-and-small
      bit_and/huge-of-different-lengths
      bit_and/small-result-is-an-ordinary-integer
      bit_or/bit-63-is-no-sign
      bit_or/huge-and-float
      bit_or/huge-and-small
      bit_or/huge-and-small-negative
      bit_or/huge-negative-and-huge
      bit_or/huge-negative-and-small
      bit_or/huge-of-different-lengths
      bitwise/and-plus-or-is-the-sum-at-every-edge
      call/huge-integer
      callable/huge-integer
      catch/small-difference-of-huge-integers
      ceiling/around-the-tagged-integers
      ceiling/at-2-to-the-63
      ceiling/beyond-64-bits
      ceiling/huge-integer-operand
      ceiling/largest-float
      ceiling/small-result-is-an-ordinary-integer
      char_code/code-beyond-2-to-the-64
      char_code/edges-of-each-encoded-length
      char_code/four-byte-character
      char_code/just-beyond-unicode
      char_code/latin-1-character
      char_code/letter-and-combining-mark
      char_code/low-byte-is-not-enough
      char_code/null
      char_code/small-difference-of-huge-integers
      char_code/surrogate
      char_code/three-byte-character
      char_code/two-byte-character
      char_code/two-wide-characters
      char_conversion/beyond-ascii
      clause/huge-integer-in-a-body
      common_append/atom-among-the-lists
      common_append/atom-for-the-lists
      common_append/no-lists
      common_append/two-lists
      common_copy_term/atom-for-the-goals
      common_copy_term/goals-of-a-frozen-variable
      common_copy_term/plain-term-has-no-goals
      common_foldl/atom-for-a-list
      common_foldl/lists-of-other-lengths
      common_foldl/number-as-the-goal
      common_foldl/unbound-goal
      compare/huge-integer-among-other-types
      compare/huge-neighbours
      compare/lists-of-wide-characters
      compare/small-difference-of-huge-integers
      compiled_constant/big-integer-in-a-body-is-used-twice
      compiled_constant/big-integer-in-a-head
      compiled_constant/big-integer-inside-a-head-structure
      compiled_constant/small-result-of-big-arithmetic-matches-a-head
      compiled_index/big-key-is-retracted
      compiled_inline/adding-one-crosses-word-sizes
      compiled_inline/subtracting-one-crosses-word-sizes
      compiled_inline/type-tests-of-a-big-integer
      complement/at-2-to-the-63
      complement/huge
      copy_term/huge-integer
      copy_term_nat/drops-a-frozen-goal
      copy_term_nat/other-term
      copy_term_nat/shared-variables
      copysign/integers
      cos/huge-integer
      current_char_conversion/beyond-ascii
      current_module/compound-for-a-module
      current_module/number-for-a-module
      current_module/unknown-module
      current_module/user
      current_op/priority-beyond-2-to-the-64
      current_predicate/arity-beyond-2-to-the-64
      current_predicate/small-difference-of-huge-integers
      div/by-zero-left-over-from-huge
      div/completes-the-modulus-at-every-edge
      div/float-by-huge
      div/huge-and-exact
      div/huge-by-float
      div/huge-by-huge
      div/huge-by-small
      div/huge-by-zero
      div/least-64-bit-integer-by-its-negation
      div/least-64-bit-integer-by-minus-one
      div/near-2-to-the-63
      div/small-by-huge
      div/small-result-is-an-ordinary-integer
      divide/float-and-integer-beyond-every-float
      divide/huge-by-float-zero
      divide/huge-by-zero
      divide/huge-integer-and-float
      divide/huge-integers
      divide/integers-beyond-every-float
      divide/least-64-bit-integer-by-minus-one
      double-quotes/chars-hold-null
      double-quotes/codes-hold-null
      double-quotes/wide-characters-as-atom
      double-quotes/wide-characters-as-chars
      double-quotes/wide-characters-as-codes
      double-quotes/wide-escapes-as-chars
      double-quotes/wide-escapes-as-codes
      empty_assoc/empty-list
      empty_assoc/its-form
      error/integer-beyond-any-memory
      error/variable-type-before-uninstantiation
      exp/huge-integer
      expression/huge-constants-in-a-loaded-clause
      expression/loaded-counter-crosses-every-word-size
      findall/huge-integers-outlive-backtracking
      floor/around-the-tagged-integers
      floor/at-2-to-the-63
      floor/beyond-64-bits
      floor/huge-integer-operand
      floor/largest-float
      floor/small-result-is-an-ordinary-integer
      freeze/bound-already
      freeze/error-in-the-goal
      freeze/failing-goal
      freeze/number-as-the-goal
      freeze/unbound-goal
      freeze/wakes-on-binding
      functor/arity-beyond-2-to-the-64
      functor/arity-near-minus-2-to-the-64
      functor/checked-arity-beyond-2-to-the-64
      functor/huge-integer-as-name
      functor/huge-integer-is-its-own-name
      functor/small-difference-of-huge-integers
      get_assoc/atom-for-an-assoc
      get_assoc/list-of-pairs-for-an-assoc
      get_assoc/missing-key
      get_assoc/unbound-assoc
      get_assoc/unbound-key
      get_byte/byte-beyond-2-to-the-64
      get_char/byte-255
      get_char/combining-mark-comes-alone
      get_char/first-byte-is-no-character
      get_char/four-byte-character
      get_char/lone-continuation-byte
      get_char/null-is-not-the-end
      get_char/overlong-sequence
      get_char/sequence-beyond-unicode
      get_char/sequence-cut-short-by-a-letter
      get_char/sequence-cut-short-by-the-end
      get_char/text-before-a-bad-byte-is-read
      get_char/three-byte-character
      get_char/two-byte-character
      get_char/two-wide-characters-are-no-in-character
      get_char/wide-character-as-argument
      get_char/wide-characters-across-buffer-ends
      get_char/wide-characters-on-current-input
      get_code/byte-255
      get_code/byte-order-mark-inside-the-text
      get_code/code-255-is-not-the-end
      get_code/code-beyond-2-to-the-64
      get_code/first-byte-is-that-of-a-byte-order-mark
      get_code/four-byte-character
      get_code/null-is-not-the-end
      get_code/replacement-character-is-a-character
      get_code/sequence-cut-short-by-the-end
      get_code/three-byte-character
      get_code/two-byte-character
      getenv/compound-for-a-name
      getenv/number-for-a-name
      getenv/unbound-name
      getenv/unset-variable
      getenv/unset-variable-in-double-quotes
      getenv/value-is-an-atom
      greater/huge-against-float
      greater/huge-against-small
      greater/integer-beyond-every-float
      greater_or_equal/huge-against-float
      greater_or_equal/huge-against-small
      ground/huge-integer
      indexing/huge-integer-that-no-head-has
      indexing/huge-integers-in-loaded-heads
      int_divide/by-zero-left-over-from-huge
      int_divide/first-guess-of-a-digit-is-too-large
      int_divide/float-by-huge
      int_divide/huge-and-exact
      int_divide/huge-by-float
      int_divide/huge-by-huge
      int_divide/huge-by-small
      int_divide/huge-by-zero
      int_divide/least-64-bit-integer-by-its-negation
      int_divide/least-64-bit-integer-by-minus-one
      int_divide/near-2-to-the-63
      int_divide/small-by-huge
      int_divide/small-result-is-an-ordinary-integer
      int_divide/undoes-multiplication-at-every-edge
      int_power/doubles-at-every-exponent
      int_power/float-to-huge
      int_power/huge-base
      int_power/huge-base-to-zero-and-one
      int_power/huge-to-float
      int_power/huge-to-negative
      int_power/minus-one-to-huge
      int_power/minus-one-to-huge-negative
      int_power/negative-exponent-before-the-type-error
      int_power/odd-around-64-bits
      int_power/one-to-huge
      int_power/small-difference-of-huge-integers
      int_power/small-result-is-an-ordinary-integer
      int_power/ten-beyond-the-exact-floats
      int_power/thousand-digits
      int_power/two-around-60-bits
      int_power/two-around-64-bits
      int_power/two-to-huge-negative
      int_power/zero-to-huge
      int_power/zero-to-huge-negative
      integer/huge
      integers/binary-around-2-to-the-63
      integers/binary-beyond-64-bits
      integers/character-code-of-a-four-byte-character
      integers/character-code-of-a-latin-1-character
      integers/character-code-of-a-three-byte-character
      integers/character-code-of-a-two-byte-character
      integers/character-code-of-null
      integers/decimal-around-2-to-the-63
      integers/decimal-beyond-64-bits
      integers/hex-around-2-to-the-63
      integers/hex-beyond-64-bits
      integers/minus-and-layout-before-a-huge-integer
      integers/octal-around-2-to-the-63
      integers/octal-beyond-64-bits
      integers/thousand-digits
      is/small-difference-of-huge-integers
      keysort/small-difference-of-huge-integers
      length/big-length-of-a-list-fails
      length/negative-big-length
      less/agrees-with-the-difference-at-every-edge
      less/huge-against-float
      less/huge-against-small
      less/integers-beyond-every-float
      less_or_equal/huge-against-float
      less_or_equal/huge-against-small
      list_to_assoc/atom-among-the-pairs
      list_to_assoc/atom-for-a-list
      list_to_assoc/repeated-key
      log/huge-integer
      log/huge-negative-integer
      log/integer-beyond-every-float
      log2/of-eight
      log2/of-zero
      max/difference-overflows-a-word
      max/greater-float-and-huge-integer
      max/huge-and-small
      max/huge-integer-and-lesser-float
      max/huge-neighbours
      min/difference-overflows-a-word
      min/greater-float-and-huge-integer
      min/huge-and-small
      min/huge-integer-and-lesser-float
      min/huge-neighbours
      min/small-result-is-an-ordinary-integer
      mod/by-zero-left-over-from-huge
      mod/float-by-huge
      mod/huge-and-exact
      mod/huge-by-float
      mod/huge-by-huge
      mod/huge-by-small
      mod/huge-by-zero
      mod/least-64-bit-integer-by-its-negation
      mod/least-64-bit-integer-by-minus-one
      mod/lies-between-zero-and-the-divisor-at-every-edge
      mod/near-2-to-the-63
      mod/small-by-huge
      mod/small-result-is-an-ordinary-integer
      multiply/exactly-2-to-the-63
      multiply/factorial-grows-out-of-a-word
      multiply/factorial-of-thousands-of-digits
      multiply/float-and-integer-beyond-every-float
      multiply/huge-by-zero
      multiply/huge-in-each-sign
      multiply/huge-integer-and-float
      multiply/just-below-2-to-the-63
      multiply/just-beyond-2-to-the-63
      multiply/keeps-residues-at-every-edge
      multiply/least-64-bit-integer-by-minus-one
      multiply/least-tagged-integers-by-minus-one
      multiply/low-64-bits-are-zero
      multiply/operand-is-not-changed-in-place
      multiply/small-result-is-an-ordinary-integer
      multiply/unbounded-is-exact
      multiply/wrapped-product-would-look-plausible
      must_be/atom-among-integers
      must_be/atom-for-a-boolean
      must_be/atom-for-a-list
      must_be/atom-for-a-variable
      must_be/atom-for-an-integer
      must_be/atom-for-characters
      must_be/empty-list-for-an-atom
      must_be/float-for-an-integer
      must_be/integer-that-is-one
      must_be/negative-for-nonneg
      must_be/negative-for-not-less-than-zero
      must_be/not-one-of
      must_be/number-for-a-callable-term
      must_be/number-for-an-atom
      must_be/outside-a-range
      must_be/partial-list
      must_be/unbound-integer
      must_be/unbound-type
      must_be/unknown-type
      must_be/variable-for-nonvar
      must_be/variable-in-a-ground-term
      must_be/zero-for-a-positive-integer
      negate/at-2-to-the-60
      negate/at-2-to-the-63
      negate/at-2-to-the-64
      negate/least-64-bit-integer-by-two-routes
      nth0/big-index-fails
      number_chars/beyond-64-bits
      number_chars/bound-huge-integer
      number_chars/character-code-of-a-wide-character
      number_chars/digits-of-a-huge-integer
      number_chars/huge-negative-hexadecimal
      number_chars/least-64-bit-integer
      number_chars/trailing-null
      number_chars/trailing-wide-letter
      number_chars/wide-character-in-a-comment
      number_codes/beyond-64-bits
      number_codes/bound-huge-integer
      number_codes/character-code-of-a-wide-character
      number_codes/code-beyond-2-to-the-64
      number_codes/digits-of-a-huge-integer
      number_codes/huge-negative-hexadecimal
      number_codes/least-64-bit-integer
      number_codes/low-byte-is-a-digit
      number_codes/null-does-not-end-the-number
      number_codes/reads-back-at-every-edge
      number_codes/small-difference-of-huge-integers
      op/priority-beyond-2-to-the-64
      op/small-difference-of-huge-integers
      open/appends-wide-characters
      open/stream-is-an-atom-before-cor2
      open/wide-file-name-and-alias
      open/with-options-bound-stream-before-cor2
      ord_subtract/atom-for-the-first-set
      ord_subtract/atom-for-the-second-set
      ord_subtract/some-removed
      ord_subtract/unordered-list
      ord_union/atom-for-the-first-set
      ord_union/atom-for-the-second-set
      ord_union/overlapping
      ord_union/unbound-set
      ord_union/unordered-list
      peek_char/bad-byte-is-not-consumed
      peek_char/byte-255
      peek_char/first-byte-is-no-character
      peek_char/four-byte-character-is-left-whole
      peek_char/lone-continuation-byte
      peek_char/overlong-sequence
      peek_char/sequence-beyond-unicode
      peek_char/sequence-cut-short-by-a-letter
      peek_char/sequence-cut-short-by-the-end
      peek_char/three-byte-character-is-left-whole
      peek_char/two-byte-character-is-left-whole
      peek_char/wide-character-as-argument
      peek_code/byte-255
      peek_code/code-beyond-2-to-the-64
      peek_code/four-byte-character-is-left-whole
      peek_code/sequence-cut-short-by-the-end
      peek_code/three-byte-character-is-left-whole
      peek_code/two-byte-character-is-left-whole
      power/huge-base
      power/huge-exponent-overflows
      prolog_load_context/number-for-a-key
      prolog_load_context/unknown-key
      put_assoc/atom-for-an-assoc
      put_assoc/its-form
      put_assoc/replaces-a-value
      put_assoc/unbound-assoc
      put_byte/byte-beyond-2-to-the-64
      put_byte/small-difference-of-huge-integers
      put_char/four-byte-character
      put_char/null
      put_char/three-byte-character
      put_char/two-byte-character
      put_char/two-wide-characters
      put_code/code-beyond-2-to-the-64
      put_code/edges-of-each-encoded-length
      put_code/four-byte-character
      put_code/just-beyond-unicode
      put_code/small-difference-of-huge-integers
      put_code/three-byte-character
      put_code/two-byte-character
      quoted-atoms/escape-for-a-four-byte-character
      quoted-atoms/escape-for-a-latin-1-character
      quoted-atoms/escape-for-a-three-byte-character
      quoted-atoms/escape-for-a-two-byte-character
      read/bad-byte-before-a-term
      read/bad-byte-in-a-name
      read/bad-byte-in-a-quoted-atom
      read/leaves-the-wide-character-that-follows
      read/wide-character-after-a-backslash
      read/wide-characters-in-a-loaded-text
      read/wide-characters-in-comments
      read/wide-characters-in-quotes
      read/wide-letter-in-a-name
      read_term/wide-letter-in-a-variable-name
      rem/by-zero-left-over-from-huge
      rem/completes-the-quotient-at-every-edge
      rem/float-by-huge
      rem/huge-and-exact
      rem/huge-by-float
      rem/huge-by-huge
      rem/huge-by-small
      rem/huge-by-zero
      rem/least-64-bit-integer-by-its-negation
      rem/least-64-bit-integer-by-minus-one
      rem/near-2-to-the-63
      rem/small-by-huge
      rem/small-result-is-an-ordinary-integer
      retract/built-in-before-the-operation-was-settled
      retract/huge-integer-as-key
      retract/small-difference-of-huge-integers
      round/around-the-tagged-integers
      round/at-2-to-the-63
      round/beyond-64-bits
      round/huge-integer-operand
      round/largest-float
      round/small-result-is-an-ordinary-integer
      set_stream_position/after-a-term-with-wide-characters
      set_stream_position/after-wide-characters
      set_stream_position/taken-after-peeking-a-wide-character
      setenv/empty-name
      setenv/equals-sign-in-the-name
      setenv/in-double-quotes
      setenv/number-for-a-value
      setenv/then-read
      setenv/unbound-value
      setof/huge-integers-as-witnesses
      shift_left/by-a-word-and-more
      shift_left/high-bits-are-kept
      shift_left/huge-by-float
      shift_left/huge-value
      shift_left/into-bit-63
      shift_left/multiplies-at-every-edge
      shift_left/negative-value-past-64-bits
      shift_left/past-the-tagged-integers
      shift_left/small-difference-of-huge-integers
      shift_left/zero-by-many-places
      shift_right/by-2-to-the-32-places
      shift_right/by-a-huge-count
      shift_right/divides-at-every-edge
      shift_right/huge-by-float
      shift_right/huge-negative-value-rounds-down
      shift_right/huge-value
      shift_right/huge-value-shifted-out
      shift_right/negative-value-by-a-word-and-more
      shift_right/small-result-is-an-ordinary-integer
      shift_right/small-value-by-a-word-and-more
      sign/beyond-every-float
      sign/low-64-bits-are-zero
      sign/small-result-is-an-ordinary-integer
      sin/huge-integer
      sort/integers-of-every-size
      sort/small-difference-of-huge-integers
      sort/wide-atoms
      sqrt/huge-integer
      sqrt/huge-negative-integer
      sqrt/integer-beyond-every-float
      sub_atom/after-beyond-2-to-the-64
      sub_atom/before-beyond-2-to-the-64
      sub_atom/before-near-minus-2-to-the-64
      sub_atom/each-of-four-byte-characters
      sub_atom/each-of-latin-1-characters
      sub_atom/each-of-three-byte-characters
      sub_atom/each-of-two-byte-characters
      sub_atom/every-part-of-wide-characters
      sub_atom/index-within-the-bytes-but-beyond-the-characters
      sub_atom/latin-1-part-of-a-wide-atom
      sub_atom/length-beyond-2-to-the-64
      sub_atom/length-within-the-bytes-but-beyond-the-characters
      sub_atom/narrow-part-of-a-wide-atom-is-the-same-atom
      sub_atom/part-that-holds-null
      sub_atom/part-that-matches-only-a-byte
      sub_atom/search-after-four-byte-characters
      sub_atom/search-after-latin-1-characters
      sub_atom/search-after-three-byte-characters
      sub_atom/search-after-two-byte-characters
      sub_atom/search-beyond-null
      sub_atom/search-for-null
      sub_atom/small-difference-of-huge-integers
      sub_atom/wide-after-given
      sub_atom/wide-all-given
      sub_atom/wide-before-and-after-given
      sub_atom/wide-before-and-length-given
      sub_atom/wide-before-given
      sub_atom/wide-empty-part
      sub_atom/wide-length-and-after-given
      sub_atom/wide-length-and-part-given
      sub_atom/wide-part-given
      sub_atom/wide-prefix
      sub_atom/wide-suffix
      subsumes_term/huge-integers
      subtract/borrow-runs-through-every-word
      subtract/borrows-across-2-to-the-60
      subtract/borrows-across-2-to-the-63
      subtract/borrows-across-2-to-the-64
      subtract/float-and-integer-beyond-every-float
      subtract/huge-from-itself-has-no-sign
      subtract/huge-from-small
      subtract/huge-integer-and-float
      subtract/least-64-bit-integer-from-zero
      subtract/small-result-is-an-ordinary-integer
      subtract/undoes-addition-at-every-edge
      succ/down-from-two-to-the-64
      succ/negative-big-integer
      succ/up-to-two-to-the-63
      swi/atom-length-does-not-run-backwards
      swi/attributed-variables-message
      swi/bound-output-argument
      swi/built-in-domain-error
      swi/built-in-existence-error
      swi/built-in-permission-error
      swi/built-in-representation-error
      swi/built-in-type-error
      swi/catch-acts-as-call
      swi/catcher-is-matched-before-backtracking
      swi/context-has-two-parts
      swi/context-is-left-unbound
      swi/context-names-the-built-in
      swi/domain-error
      swi/empty-list-is-no-compound
      swi/evaluable-message
      swi/every-kind-is-accepted
      swi/existence-error
      swi/existence-error-with-a-set
      swi/failing-hook-does-not-fail-the-message
      swi/formal-is-the-iso-term
      swi/hand-built-exception-term
      swi/hook-gets-printable-lines
      swi/hook-gets-term-and-kind
      swi/hook-sees-silent-messages
      swi/innermost-catcher-that-unifies
      swi/instantiation-error-drops-its-argument
      swi/instantiation-message
      swi/iso-catcher-misses-existence-error-with-a-set
      swi/lines-at-same-line
      swi/lines-flush-drops-the-final-new-line
      swi/lines-format-alone
      swi/lines-format-names-numbered-variables
      swi/lines-format-new-line-has-no-prefix
      swi/lines-format-quotes-on-request
      swi/lines-format-takes-write-options
      swi/lines-format-with-arguments
      swi/lines-go-to-the-given-stream
      swi/lines-nl-repeats-the-prefix
      swi/lines-start-at-the-margin
      swi/missing-key-of-a-dict
      swi/no-side-effect-before-an-argument-error
      swi/no-thrower-for-system-error
      swi/own-message-as-a-grammar-rule
      swi/own-message-rule
      swi/permission-error
      swi/print-and-fail-example
      swi/recovery-is-called-as-by-call
      swi/representation-error
      swi/resource-error
      swi/resource-message
      swi/syntax-error
      swi/syntax-error-holds-an-atom
      swi/throw-cuts-the-choice-points
      swi/throw-undoes-bindings-and-keeps-the-ball
      swi/type-error
      swi/uninstantiation-error
      term_order/agrees-with-arithmetic-at-every-edge
      term_order/ascii-precedes-wide-characters
      term_order/atoms-differ-after-null
      term_order/float-precedes-huge-negative-integer
      term_order/four-byte-follows-three-byte-characters
      term_order/huge-integer-and-equal-float
      term_order/wide-atoms-differ-in-the-last-byte
      terminals/chars-beyond-ascii
      throw/huge-integer-outlives-the-goal
      time/number-as-the-goal
      time/unbound-goal
      to_float/exact-at-2-to-the-63-and-64
      to_float/first-power-of-two-that-overflows
      to_float/huge-integer-rounds-to-nearest
      to_float/huge-power-of-ten
      to_float/implicit-conversion-overflows
      to_float/integer-beyond-every-float
      to_float/largest-that-fits
      to_float/lowest-bit-breaks-a-tie
      to_float/negative-overflow
      truncate/around-the-tagged-integers
      truncate/at-2-to-the-63
      truncate/beyond-64-bits
      truncate/huge-integer-operand
      truncate/largest-float
      truncate/small-result-is-an-ordinary-integer
      truncate/unbounded-is-no-overflow
      unary_plus/huge
      unify/atoms-differ-after-null
      unify/huge-integer-and-equal-float
      unify/huge-integer-computed-and-read
      unify/huge-integers-with-the-same-low-word
      unify/small-difference-of-huge-integers
      unify_with_occurs_check/huge-integers
      univ/huge-integer
      univ/wide-name
      unknown/wide-name
      use_module/atom-for-the-imports
      use_module/library-of-lists
      use_module/missing-file
      use_module/missing-library
      use_module/number-for-a-file
      use_module/unbound-file
      use_module/unbound-imports
      working_directory/compound-for-a-name
      working_directory/existing-folder
      working_directory/file
      working_directory/is-an-atom
      working_directory/missing-folder
      working_directory/missing-folder-in-double-quotes
      working_directory/unbound-new-folder
      write/huge-integers
      write/null-does-not-end-the-atom
      write/wide-characters
      write/zeros-inside-a-huge-integer
      write_canonical/wide-names-read-back
      write_options/big-variable-number
      writeq/four-byte-characters-read-back
      writeq/huge-negative-integer-as-operand
      writeq/marks-and-joiners-read-back
      writeq/minus-applied-to-a-huge-integer
      writeq/null-reads-back
      writeq/small-difference-of-huge-integers
      writeq/variable-number-beyond-2-to-the-64
      writeq/wide-capitals-read-back
      writeq/wide-characters-among-escapes-read-back
      writeq/wide-controls-read-back
      writeq/wide-digits-read-back
      writeq/wide-letter-as-operator-reads-back
      writeq/wide-letters-beside-an-operator-read-back
      writeq/wide-letters-read-back
      writeq/wide-spaces-read-back
      writeq/wide-symbol-as-operator-reads-back
      writeq/wide-symbols-read-back
      writing_signs/minus-before-a-big-integer
      writing_signs/subtracting-a-negative-big-integer
      xor/bit-63-is-no-sign
      xor/huge-and-float
      xor/huge-and-small
      xor/huge-and-small-negative
      xor/huge-negative-and-huge
      xor/huge-negative-and-small
      xor/huge-of-different-lengths
      xor/is-or-less-and-at-every-edge
      xor/small-result-is-an-ordinary-integer
