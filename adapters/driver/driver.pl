% The portable driver: runs the jobs in ../jobs and appends what happened to the replies file.
% It keeps to the smallest core of Prolog. docs/protocol.md describes the protocol.

% How many more answers the running job wants.
:- dynamic(cb_wanted/1).
% The harness wants to hear all that loading says.
:- dynamic(cb_heard/0).
% Another job may follow the running one only if it raises an error.
:- dynamic(cb_unrefused/0).

cb_main :-
    cb_guarded((cb_prepare, cb_read_jobs(Replies, Groups), cb_groups(Groups, Replies), cb_say(finished, ''))),
    cb_halt.

% Without a line on standard error, a fault in the driver or a lost reply would pass for a goal that halts.
cb_guarded(Goal) :- catch(Goal, Ball, (cb_let_pass(Ball), cb_complain(Ball))), !.
cb_guarded(_) :- cb_complain(failed).

cb_let_pass(Ball) :- ( nonvar(Ball), cb_passes(Ball) -> throw(Ball) ; true ).

cb_complain(Why) :- cb_say('stopped: ', Why).

cb_say(What, Why) :-
    cb_error_stream(Errors),
    catch((nl(Errors), write(Errors, 'catchball driver '), write(Errors, What), write(Errors, Why), nl(Errors),
           flush_output(Errors)), _, true),
    !.
cb_say(_, _).

% All jobs are read first, so that no goal finds a stream of ours open.
cb_read_jobs(Replies, Groups) :-
    open('../jobs', read, Stream),
    read(Stream, replies(Replies)),
    read(Stream, First),
    cb_read_groups(First, Stream, Groups),
    close(Stream).

cb_read_groups(end_of_file, _, []) :- !.
cb_read_groups(Group, Stream, [Group|Groups]) :-
    read(Stream, Next),
    cb_read_groups(Next, Stream, Groups).

% Double negation gives memory back on systems that collect no garbage.
cb_groups([], _).
cb_groups([Group|Groups], Replies) :-
    \+ \+ cb_group(Group, Replies),
    cb_groups(Groups, Replies).

cb_group(greet, Replies) :-
    cb_version(Version),
    findall(Ability, catch(cb_ability(Ability), _, fail), Abilities),
    findall(Flag = Value, (current_prolog_flag(Flag, Value), atomic(Value)), Flags),
    cb_pairs(Flags, Terms),
    cb_reply(Replies, 0, hello, [Version, Abilities|Terms]).
cb_group(ready, Replies) :-
    cb_note(Replies, ready).
cb_group(prepare_forks, _) :-
    cb_can_fork.
cb_group(here(Jobs), Replies) :-
    cb_jobs(Jobs, Replies).
cb_group(ended(Number), Replies) :-
    cb_reply(Replies, Number, ended, []).
cb_group(fork(Jobs), Replies) :-
    cb_in_fork(cb_guarded(cb_jobs(Jobs, Replies))),
    cb_note(Replies, joined).
cb_group(share(Where, Kinds, Jobs), Replies) :-
    cb_share(Where, Kinds, Jobs, Replies).
cb_group(known(Parts, Names), Replies) :-
    cb_tell_known(Parts, Names, Replies).

cb_jobs([], _).
cb_jobs([Job|Jobs], Replies) :-
    \+ \+ cb_guarded_job(Job, Replies),
    cb_jobs(Jobs, Replies).

% Fails after trouble of the driver's own, since the process may be unsound.
cb_guarded_job(Job, Replies) :-
    catch(cb_must(driver, cb_job(Job, Replies)), Ball, (cb_let_pass(Ball), cb_trouble(Ball, Job, Replies))).

cb_must(Step, Goal) :-
    (   catch(Goal, Ball, (cb_let_pass(Ball), cb_blame(Step, Ball)))
    ->  true
    ;   cb_blame(Step, failed)
    ).

cb_blame(_, Ball) :- nonvar(Ball), Ball = cb_blamed(_, _), !, throw(Ball).
cb_blame(Step, Why) :- throw(cb_blamed(Step, Why)).

cb_trouble(Ball, job(Number, _, _, _, _), Replies) :-
    ( Ball = cb_blamed(Step, Why) -> true ; Step = driver, Why = Ball ),
    cb_reply(Replies, Number, trouble, [Step, Why]),
    fail.

cb_has([Member|Members], Term) :- ( Member = Term -> true ; cb_has(Members, Term) ).

cb_job(job(Number, Base, Solutions, Marker, Steps), Replies) :-
    Job = running(Replies, Number, Marker),
    cb_set_up(Steps, Base, Fault),
    (   nonvar(Fault)
    ->  cb_refuse(Job, unloadable, Fault)
    ;   atom_concat(Base, '.goal', File),
        open(File, read, Stream),
        catch(cb_read_goal(Stream, Goal, Names), Ball, Unreadable = true),
        close(Stream),
        (   Unreadable == true
        ->  cb_refuse(Job, unreadable, [ball(Ball)])
        ;   cb_mark(Marker, begin),
            cb_solve(Solutions, Goal, Names, Job)
        )
    ).

% Fault is left unbound if every file loads.
cb_set_up([], _, _).
cb_set_up([load(Files, Counted, Marker)|Steps], Base, Fault) :- !,
    cb_mark_both(Marker, begin),
    cb_load_files(Files, Counted, Fault),
    cb_mark_both(Marker, end),
    ( var(Fault) -> cb_set_up(Steps, Base, Fault) ; true ).
cb_set_up([Step|Steps], Base, Fault) :-
    cb_must(Step, cb_step(Step, Base)),
    cb_set_up(Steps, Base, Fault).

cb_step(folder, Base) :-
    cb_change_folder(Base).
cb_step(chain, _) :-
    cb_qualified(cb_consult(File), Consult),
    cb_call(assertz((catchball_consult(File) :- Consult))).
cb_step(part(Part), _) :-
    cb_part(Part).
cb_step(library(Folder), _) :-
    cb_library_folder(Folder).
cb_step(hear, _) :-
    assertz(cb_heard).
cb_step(input, Base) :-
    atom_concat(Base, '.input', File),
    open(File, read, Stream, [eof_action(eof_code)]),
    cb_as_input(Stream),
    set_input(Stream).

% Counted is fault(syntax, _), or fault(_, _) when any error counts.
cb_load_files([], _, _).
cb_load_files([File|Files], Counted, Fault) :-
    cb_must(load, cb_load(File, Faults)),
    ( cb_has(Faults, Counted) -> Counted = fault(_, Fault) ; cb_load_files(Files, Counted, Fault) ).

% The default of cb_load/2.
cb_load_by_consult(File, Faults) :-
    catch(cb_consult(File), Ball, (cb_let_pass(Ball), Threw = true)), !,
    ( Threw == true -> cb_pass_on_ball(Ball), Faults = [fault(syntax, [ball(Ball)])] ; Faults = [] ).
cb_load_by_consult(_, [fault(syntax, [])]).

% For a shim that has intercepted what loading printed.
cb_pass_on(Texts) :-
    ( cb_heard -> catch((nl(user_output), cb_write_all(Texts), nl(user_output)), _, true) ; true ).

cb_pass_on_ball(Ball) :- cb_pass_on(['catchball error: ', quoted(Ball)]).

cb_write_all([]).
cb_write_all([Text|Texts]) :-
    ( Text = quoted(Term) -> writeq(user_output, Term) ; cb_put_atom(user_output, Text) ),
    cb_write_all(Texts).

cb_is_module(File) :-
    open(File, read, Stream),
    ( catch(cb_opens_module(Stream), _, fail) -> close(Stream) ; close(Stream), fail ).

cb_opens_module(Stream) :-
    read(Stream, Term), nonvar(Term), Term = (:- Directive), nonvar(Directive),
    ( Directive = encoding(_) -> cb_opens_module(Stream) ; functor(Directive, module, _) ).

cb_refuse(Job, Kind, Details) :-
    Job = running(Replies, Number, _),
    ( cb_has(Details, ball(Ball)) -> Balls = [Ball] ; Balls = [] ),
    ( cb_words(Details, Balls, Text) -> cb_reply(Replies, Number, said, [Text]) ; true ),
    cb_finish(Job, Kind, Balls).

cb_words(Details, _, Text) :- cb_has(Details, message(Text)).
cb_words(_, [Ball], Text) :- nonvar(Ball), catch(cb_message(Ball, Text), _, fail).

cb_read_goal(Stream, Goal, Names) :-
    cb_read(Stream, Goal, Names),
    read(Stream, Rest),
    Rest == end_of_file,
    !.
cb_read_goal(_, _, _) :-
    throw(error(syntax_error(one_term_expected), _)).

% The harness ends a job that has too many solutions.
cb_solve(Solutions, Goal, Names, Job) :-
    cb_pairs(Names, Bindings),
    ( Solutions = at_most(Count) -> cb_want(Count) ; true ),
    catch(cb_call(Goal), Ball, (cb_let_pass(Ball), cb_threw(Ball, Job), Threw = true)),
    (   Threw == true
    ->  true
    ;   Solutions == first
    ->  cb_finish(Job, first, Bindings)
    ;   Job = running(Replies, Number, _),
        cb_reply(Replies, Number, answer, Bindings),
        Solutions \== all,
        cb_has_enough,
        cb_finish(Job, enough, [])
    ),
    !.
cb_solve(_, _, _, Job) :-
    cb_finish(Job, done, []).

% Some systems lose a goal's bindings when call/1 is the last goal of a clause.
cb_keep(_).

cb_want(Count) :- ( retract(cb_wanted(_)) -> true ; true ), assertz(cb_wanted(Count)).

cb_has_enough :- cb_wanted(Count), !, Left is Count - 1, cb_want(Left), Left =< 0.

cb_threw(Ball, Job) :- nonvar(Ball), cb_halting(Ball, Status), !, cb_finish(Job, halted, [Status]).
cb_threw(Ball, Job) :-
    ( cb_unrefused, nonvar(Ball), functor(Ball, error, 2) -> retract(cb_unrefused) ; true ),
    cb_finish(Job, threw, [Ball]).

cb_pairs([], []).
cb_pairs([Name = Value|Pairs], [Name, Value|Terms]) :- cb_pairs(Pairs, Terms).

cb_finish(running(Replies, Number, Marker), Kind, Terms) :-
    cb_mark(Marker, end),
    cb_reply(Replies, Number, Kind, Terms).

% Marks tell a job's text from banners and compiler messages.
cb_mark(both(Marker), Edge) :- !, cb_mark_both(Marker, Edge).
cb_mark(Marker, Edge) :- cb_mark(Marker, Edge, user_output).

cb_mark_both(none, _) :- !.
cb_mark_both(Marker, Edge) :- cb_mark(Marker, Edge), cb_error_stream(Errors), cb_mark(Marker, Edge, Errors).

cb_mark(none, _, _) :- !.
cb_mark(Marker, Edge, Stream) :-
    catch((cb_put_atom(Stream, Marker), cb_put_atom(Stream, Edge), nl(Stream), flush_output(Stream)), _, true).

% The file is open only while no goal runs, so a goal can neither close it nor write to it.
cb_reply(Replies, Number, Kind, Terms) :- cb_replying(cb_append_line(Replies, Number, Kind, Terms)).

% A line that cannot be finished is withdrawn by ending it with an exclamation mark.
cb_append_line(Replies, Number, Kind, Terms) :-
    open(Replies, append, Stream),
    ( catch(cb_put_line(Stream, Number, Kind, Terms), Why, Broke = true) -> true ; Why = failed, Broke = true ),
    (   Broke == true
    ->  put_code(Stream, 33), put_code(Stream, 10), close(Stream), cb_blame(encode, Why)
    ;   close(Stream)
    ).

cb_note(Replies, Kind) :- cb_reply(Replies, 0, Kind, []).
