module catchball.

cb_version(Version) :- als_system(Facts), dmember(prologVersion = Version, Facts).

cb_error_stream(error_stream).

cb_consult(File) :- cb_load(File, Faults), \+ cb_has(Faults, fault(syntax, _)).

% ALS Prolog prints an error and loads on, so its messages are collected and searched.
% It looks for an included file in the working folder and the search path, not beside the file that names it.
cb_load(File, Faults) :-
    builtins:path_directory_tail(File, Folder, _),
    builtins:asserta(searchdir(Folder)),
    sio:current_alias(error_stream, Errors),
    open(atom(Messages), write, Collector),
    sio:set_alias(error_stream, Collector),
    ( catch(user:consult(File, [quiet(true)]), Ball, Refusal = [ball(Ball)]) -> true ; Refusal = [] ),
    sio:set_alias(error_stream, Errors),
    close(Collector),
    ( builtins:retract(searchdir(Folder)) -> true ; true ),
    cb_pass_on([Messages]),
    ( nonvar(Refusal), Refusal = [ball(Thrown)] -> cb_pass_on_ball(Thrown) ; true ),
    cb_faults(Refusal, Messages, Faults).

cb_faults(Refusal, Text, [fault(syntax, [message(Text)|Refusal])]) :- nonvar(Refusal), !.
cb_faults(_, Text, [fault(syntax, [message(Text)])]) :- cb_holds(Text, 'Syntax error'), !.
cb_faults(_, Text, [fault(other, [message(Text)])]) :-
    ( cb_holds(Text, 'Error: ') ; cb_holds(Text, ' contained errors:') ), !.
cb_faults(_, _, []).

% sub_atom/5 takes longer over one message than most cases take.
cb_holds(Text, Words) :- atom_codes(Text, Codes), atom_codes(Words, Sought), cb_occurs(Sought, Codes).

cb_occurs(Sought, Codes) :- cb_begins(Sought, Codes), !.
cb_occurs(Sought, [_|Codes]) :- cb_occurs(Sought, Codes).

cb_begins([], _).
cb_begins([Code|Sought], [Code|Codes]) :- cb_begins(Sought, Codes).

cb_message(error(syntax_error, [_, syntax(_, _, _, _, Text, _, _)]), Text).

% ALS Prolog gives Variable = Name.
cb_read(Stream, Goal, Names) :-
    read_term(Stream, Goal, [variable_names(Pairs)]),
    cb_names_first(Pairs, Names).

cb_names_first([], []).
cb_names_first([Left = Right|Pairs], [Pair|Names]) :-
    ( var(Left) -> Pair = (Right = Left) ; Pair = (Left = Right) ),
    cb_names_first(Pairs, Names).

% An error's context can name the module of the nearest catch/3.
cb_call(Goal) :- user:call(catch(call(Goal), Ball, throw(Ball))).

cb_qualified(Goal, catchball:Goal).

% A stream term holds its buffer and a running number.
cb_view(Term, '$stream'(Name)) :-
    functor(Term, stream_descriptor, Arity), Arity > 10,
    arg(4, Term, Name).
% Which goal found the stack full is a matter of chance, and it can hold the system's own tables.
cb_view(stack_overflow(Frame), stack_overflow('$frame')) :- nonvar(Frame), Frame = (_:_).
% The last argument of a control construct in an error's context is a stack address.
cb_view(Term, Shown) :-
    functor(Term, Name, 4),
    ( Name == '$comma' ; Name == '$semicolon' ; Name == '$arrow' ),
    Term =.. [Name, Module, Left, Right, Address], integer(Address),
    Shown =.. [Name, Module, Left, Right, ?].

% number_codes/2 opens a stream each time, and write/2 breaks lines.
cb_put_integer(Stream, Integer) :- Integer < 0, !,
    put_code(Stream, 45), Size is -Integer, cb_put_integer(Stream, Size).
cb_put_integer(Stream, Integer) :-
    ( Integer > 9 -> Tens is Integer // 10, cb_put_integer(Stream, Tens) ; true ),
    Digit is 48 + Integer mod 10,
    put_code(Stream, Digit).

cb_put_atom(Stream, Atom) :- put_atom(Stream, Atom).

cb_can_fork.

cb_change_folder(Folder) :- chdir(Folder).

% stream_property/2 cannot list the streams.
cb_stream_facts(Facts) :-
    findall(Id-Fact, (sio:pget_stream_table(Id, Stream), cb_stream_fact(Stream, Fact)), Facts).

cb_stream_fact(Stream, Status-Mode) :- sio:stream_open_status(Stream, Status), sio:stream_mode(Stream, Mode).
cb_stream_fact(Stream, alias(Alias)) :- sio:pget_alias(Alias, Named), eq(Named, Stream).

cb_close_others(Facts) :-
    sio:pget_stream_table(Id, Stream), \+ cb_has(Facts, Id-_), !,
    close(Stream),
    \+ (sio:get_stream_table(Id, _)),
    cb_close_others(Facts).
cb_close_others(_).

cb_syntax_facts(Facts) :- cb_standard_syntax(Facts).

% Its table of names is searched from end to end, so it is copied once.
:- dynamic(cb_name/1).

cb_knows(Name) :-
    ( cb_name(_) -> true ; \+ ( builtins:all_ntbl_entries(_, Each, _, _), assertz(cb_name(Each)), fail ) ),
    cb_name(Name), !.

% Inside a negation, user:abolish/2 acts on this module.
cb_forget(_, Indicators) :- \+ ( cb_each(Indicators, Name/Arity), \+ abolish(user, Name, Arity) ).

% current_predicate/1 lists an abolished predicate for ever. One that was dynamic also goes on failing.
cb_is_gone(Name/Arity) :-
    \+ ( builtins:'$procinfo'(_, user, Name, Arity, First, _), First \== 0 ),
    cb_is_undefined(Name/Arity).

% There is no wait/2: the parent waits for the child's end of a socket pair to close.
cb_in_fork(Goal) :-
    flush_output(user_output),
    sio_nsocketpair(Parents, Childs, 0),
    sio_fork(Child),
    (   Child =:= 0
    ->  call(Goal), halt
    ;   sio_nsocket_close(Childs, _),
        sio_nsocket_select([Parents], [], [], _, _, _, forever, forever, _),
        sio_nsocket_close(Parents, _)
    ).
