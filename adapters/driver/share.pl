% Lets jobs that change the state share a process: after each, the state is put back and compared with what it was.
% adapters/driver/survey.ts says what a job can change: streams, syntax or predicates.
% Nothing is put back after a job of the kind unless_refused, so another follows it only if it raised an error.

cb_ability(Ability) :-
    cb_each([fork, streams, syntax, names, predicates, unless_refused], Ability),
    \+ \+ catch(cb_can(Ability), _, fail).

cb_can(fork) :- cb_can_fork.
cb_can(streams) :- cb_stream_facts(_), cb_change_folder('.').
cb_can(syntax) :- cb_syntax_facts(_).
cb_can(names) :- cb_knows(atom_length), \+ cb_knows(cb_nothing).
cb_can(predicates) :- cb_forget([], []).
cb_can(unless_refused) :- cb_change_folder('.').

cb_each([Member|Members], Each) :- ( Each = Member ; cb_each(Members, Each) ).

% A name that the system has no use for can only call what the job itself defines.
cb_tell_known(Parts, Names, Replies) :-
    \+ ( cb_each(Parts, Part), \+ cb_part(Part) ),
    findall(Name, (cb_each(Names, Name), \+ \+ ( cb_knows(Name) ; cb_call(current_op(_, _, Name)) )), Known),
    cb_reply(Replies, 0, known, Known).

% When the state cannot be put back, the other jobs need a new process, or a new fork.
cb_share(here, Kinds, Jobs, Replies) :-
    cb_run_shared(Kinds, Jobs, Replies, Last),
    ( Last == none -> true ; cb_note(Replies, spent) ).
cb_share(fork, Kinds, Jobs, Replies) :-
    atom_concat(Replies, '.last', File),
    cb_in_fork(cb_guarded(cb_share_fork(Kinds, Jobs, Replies, File))),
    (   catch(open(File, read, Stream), _, fail), read(Stream, Last), close(Stream), cb_jobs_after(Jobs, Last, Rest)
    ->  cb_share(fork, Kinds, Rest, Replies)
    ;   cb_note(Replies, joined)
    ).

cb_share_fork(Kinds, Jobs, Replies, File) :-
    cb_run_shared(Kinds, Jobs, Replies, Last),
    (   Last == none
    ->  true
    ;   open(File, write, Stream), cb_put_integer(Stream, Last), cb_put_codes([46, 10], Stream), close(Stream)
    ).

cb_jobs_after([shared(job(Number, _, _, _, _), _)|Jobs], Last, Rest) :-
    ( Number == Last -> Rest = Jobs ; cb_jobs_after(Jobs, Last, Rest) ).

cb_run_shared(Kinds, Jobs, Replies, Last) :-
    cb_states(Kinds, States),
    cb_shared_jobs(Jobs, States, Replies, Last).

cb_shared_jobs([], _, _, none).
cb_shared_jobs([Shared|Jobs], States, Replies, Last) :-
    Shared = shared(Job, _),
    \+ \+ cb_guarded_job(Job, Replies),
    (   ( Jobs == [] ; \+ \+ catch(cb_restore_all(States, Shared), _, fail) )
    ->  cb_shared_jobs(Jobs, States, Replies, Last)
    ;   Job = job(Last, _, _, _, _)
    ).

cb_states([], []).
cb_states([Kind|Kinds], [State|States]) :- cb_state(Kind, State), !, cb_states(Kinds, States).

cb_state(streams, streams(Input, Output, Facts)) :- current_input(Input), current_output(Output), cb_stream_facts(Facts).
cb_state(syntax, syntax(Facts)) :- cb_syntax_facts(Facts).
cb_state(predicates, predicates).
cb_state(unless_refused, unless_refused) :- assertz(cb_unrefused).

cb_restore_all([], _).
cb_restore_all([State|States], Shared) :- cb_restore(State, Shared), !, cb_restore_all(States, Shared).

cb_restore(streams(Input, Output, Facts), _) :-
    set_input(Input), set_output(Output),
    cb_close_others(Facts),
    cb_stream_facts(Now), !,
    Now == Facts.
cb_restore(syntax(Facts), _) :-
    cb_syntax_facts(Changed), !,
    (   Changed == Facts
    ->  true
    ;   cb_difference(Changed, Facts, Added, Lost),
        \+ ( cb_each(Added, New), cb_undoing(New, Undo), \+ cb_call(Undo) ),
        \+ ( cb_each(Lost, Old), \+ cb_call(Old) ),
        cb_syntax_facts(Now), !,
        Now == Facts
    ).
cb_restore(predicates, shared(job(_, _, _, _, Steps), Defined)) :-
    ( cb_has(Steps, load(Files, _, _)) -> true ; Files = [] ),
    cb_forget(Files, Defined), !,
    \+ ( cb_each(Defined, Indicator), \+ cb_is_gone(Indicator) ).
cb_restore(unless_refused, _) :- \+ cb_unrefused, assertz(cb_unrefused).

% What only the first list has, and what only the second has. It is quick when their order is the same.
cb_difference([], Lost, [], Lost).
cb_difference([Fact|Facts], Others, Added, Lost) :-
    ( cb_without(Others, Fact, Rest) -> Added = More ; Rest = Others, Added = [Fact|More] ),
    cb_difference(Facts, Rest, More, Lost).

cb_without([Member|Members], Term, Rest) :-
    ( Member == Term -> Rest = Members ; Rest = [Member|More], cb_without(Members, Term, More) ).

% For cb_is_gone/1, where current_predicate/1 cannot tell.
cb_is_undefined(Name/Arity) :-
    functor(Goal, Name, Arity),
    catch((cb_call(Goal), fail), error(existence_error(procedure, _), _), true).

cb_close_all([]).
cb_close_all([Stream|Streams]) :- close(Stream, [force(true)]), cb_close_all(Streams).

% For cb_syntax_facts/1. Each fact is the goal that makes it true.
cb_standard_syntax(Facts) :- findall(Fact, cb_syntax_fact(Fact), Facts).

cb_syntax_fact(op(Priority, Type, Name)) :- cb_call(current_op(Priority, Type, Name)).
cb_syntax_fact(set_prolog_flag(Flag, Value)) :-
    cb_each([bounded, max_integer, min_integer, integer_rounding_function, max_arity, char_conversion, unknown,
             double_quotes], Flag),
    catch(cb_call(current_prolog_flag(Flag, Value)), _, fail).
cb_syntax_fact(char_conversion(From, To)) :- catch(cb_call(current_char_conversion(From, To)), _, fail), From \== To.

cb_undoing(op(_, Type, Name), op(0, Type, Name)).
cb_undoing(char_conversion(From, _), char_conversion(From, From)).
