cb_version(Version) :- current_prolog_flag(prolog_version, Version).

% compile.ts has had pl2wam compile this program among others.
cb_load(File, []) :-
    atom_concat(File, '.compiled', Compiled), file_exists(Compiled), !,
    load(Compiled).
% The compiler and the loader report on the top level's output, and consult/1 fails only if nothing was compiled.
cb_load(File, Faults) :-
    current_alias(Input, top_level_input), current_alias(Output, top_level_output),
    open_output_codes_stream(Collector),
    '$set_top_level_streams'(Input, Collector),
    cb_load_by_consult(File, Refusals),
    '$set_top_level_streams'(Input, Output),
    catch(close_output_codes_stream(Collector, Codes), _, Codes = []),
    cb_pass_on_codes(Codes),
    findall(Details, (cb_line(Codes, Line), cb_error_line(Line, Details)), Errors),
    cb_faults(Refusals, Errors, Faults).

cb_pass_on_codes(Codes) :- ( cb_heard -> cb_put_codes(Codes, user_output) ; true ).

cb_faults([], [], []) :- !.
cb_faults([], [Details|_], [fault(other, Details)]) :- !.
cb_faults([fault(_, [])], [Details|_], [fault(syntax, Details)]) :- !.
cb_faults(Faults, _, Faults).

cb_line(Codes, Line) :-
    cb_append(First, [10|Rest], Codes), !,
    ( Line = First ; cb_line(Rest, Line) ).

% A directive's exception is called a warning, and so is a file that ensure_loaded/1 leaves unloaded.
cb_error_line(Line, [message(Text)|Balls]) :-
    (   ( cb_after(' directive caused exception: ', Line, Written)
        ; cb_after(') with exception ', Line, Written)
        ; cb_after('): raised exception ', Line, Written)
        )
    ->  ( catch(read_term_from_codes(Written, Ball, [end_of_term(eof)]), _, fail) -> Balls = [ball(Ball)] ; Balls = [] )
    ;   cb_after('warning: ', Line, Warning)
    ->  cb_after('ensure_loaded directive not supported', Warning, _), Balls = []
    ;   ( cb_after('error: ', Line, _) ; cb_after('exception raised: ', Line, _) )
    ->  Balls = []
    ),
    atom_codes(Text, Line).

cb_after(Words, Line, Rest) :- atom_codes(Words, Codes), cb_append(Codes, Rest, Tail), cb_append(_, Tail, Line), !.

% A program may have an append/3 of its own.
cb_append([], List, List).
cb_append([Head|Front], Back, [Head|List]) :- cb_append(Front, Back, List).

cb_message(error(syntax_error(Text), _), Text) :- atom(Text).

% As the top level does it, since an error names the caller.
cb_call(Goal) :- '$call'(Goal, top_level, 0, true).

cb_view(Term, '$fd_variable') :- fd_var(Term).

cb_put_integer(Stream, Integer) :- write(Stream, Integer).

cb_put_atom(Stream, Atom) :- write(Stream, Atom).

cb_can_fork.

cb_change_folder(Folder) :- change_directory(Folder).

cb_stream_facts(Facts) :-
    findall(Stream-Fact, (stream_property(Stream, Fact), Fact \= position(_), Fact \= end_of_stream(_)), Facts).

cb_syntax_facts(Facts) :- cb_standard_syntax(Facts).

cb_knows(Name) :- '$current_predicate_any'(Name/_).

cb_forget(_, Indicators) :- \+ ( cb_each(Indicators, Name/Arity), \+ '$remove_predicate'(Name, Arity) ).

cb_in_fork(Goal) :-
    flush_output(user_output),
    fork_prolog(Child),
    (   Child =:= 0
    ->  call(Goal), halt
    ;   catch(wait(Child, _), _, true)
    ).
