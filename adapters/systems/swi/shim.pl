:- module(catchball, []).
% Nothing that a goal defines in `user` can then replace what the driver calls.
:- set_module(base(system)).
:- dynamic(cb_printed/3).

cb_prepare :-
    prompt(_, ''),
    set_prolog_flag(encoding, utf8),
    set_stream(user_output, encoding(utf8)),
    % A message printed earlier would otherwise turn `halt` into `halt(1)`.
    catch((set_prolog_flag(on_error, print), set_prolog_flag(on_warning, print)), _, true),
    % fork/1 refuses a process that has a second thread.
    catch(set_prolog_gc_thread(false), _, true).

cb_version(Version) :-
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)),
    atomic_list_concat([Major, Minor, Patch], '.', Version).

cb_consult(File) :- cb_load(File, Faults), \+ cb_has(Faults, fault(syntax, _)).

% SWI-Prolog prints an error and loads on.
cb_load(File, Faults) :-
    setup_call_cleanup(
        asserta((user:thread_message_hook(Message, Level, Lines) :- cb_hear(Message, Level, Lines)), Hook),
        catch(load_files(user:File, []), Ball, (cb_let_pass(Ball), Threw = true)),
        erase(Hook)),
    findall(fault(Kind, [ball(Error), message(Text)]), retract(cb_printed(Kind, Error, Text)), Faults, Rest),
    ( Threw == true -> cb_tell_ball(Ball), Rest = [fault(syntax, [ball(Ball)])] ; Rest = [] ).

% An error is kept from being printed, since SWI-Prolog then waits 0.1 s for its reader.
cb_hear(Message, Level, Lines) :-
    ignore(cb_note_message(Message, Level, Lines)),
    ignore(( cb_heard, ( Level == error ; Level == warning ), cb_placed_text(Message, Lines, Text), cb_tell(Level, Text) )),
    Level == error,
    ignore(user:message_hook(Message, Level, Lines)).

cb_note_message(Message, Level, Lines) :-
    cb_error_in(Message, Level, Ball),
    ( subsumes_term(error(syntax_error(_), _), Message) -> Kind = syntax ; Kind = other ),
    \+ cb_printed(Kind, _, _),
    cb_placed_text(Message, Lines, Text),
    ( acyclic_term(Ball) -> assertz(cb_printed(Kind, Ball, Text)) ; assertz(cb_printed(Kind, '$cut', Text)) ).

% These two kinds of message name their own place.
cb_placed_text(Message, Lines, Text) :-
    (   \+ subsumes_term(error(syntax_error(_), _), Message), Message \= initialization_error(_, _, _),
        source_location(File, Line)
    ->  cb_lines_text(['~w:~d: '-[File, Line]|Lines], Text)
    ;   cb_lines_text(Lines, Text)
    ).

cb_tell(Level, Text) :- normalize_space(atom(Line), Text), cb_pass_on(['catchball ', Level, ': ', Line]).

cb_tell_ball(Ball) :- ( cb_heard, catch(cb_message(Ball, Text), _, fail) -> cb_tell(error, Text) ; true ).

:- dynamic(cb_part_needs/2).
cb_part(Part) :- forall(cb_part_needs(Part, Directive), user:Directive).

cb_library_folder(Folder) :- asserta(user:file_search_path(library, Folder)).

cb_error_in(Message, Level, Ball) :-
    nonvar(Message),
    (   Message = initialization_error(_, Ball, _) -> true
    ;   Message = unhandled_exception(Ball) -> true
    ;   Level == error, Ball = Message
    ).

cb_message(Ball, Text) :- '$messages':translate_message(Ball, Lines, []), cb_lines_text(Lines, Text).

cb_lines_text(Lines, Text) :- with_output_to(atom(Text), print_message_lines(current_output, '', Lines)).

% A stream with a file name has file/4 as the context of a syntax error, where standard input has stream/4.
cb_as_input(Stream) :- set_stream(Stream, file_name('')).

cb_call(Goal) :- user:call(Goal).

cb_qualified(Goal, catchball:Goal).

% abort/0, and halt/1 in newer releases, end the process by a ball that no catch/3 stops.
cb_passes(Ball) :-
    \+ current_prolog_flag(emscripten, true),
    (   cb_unwinds
    ->  ( Ball == unwind(abort) -> true ; subsumes_term(unwind(halt(_)), Ball) )
    ;   Ball == '$aborted'
    ).

% The WebAssembly build has no process to end.
cb_halting(Ball, Status) :-
    subsumes_term(unwind(halt(_)), Ball), cb_unwinds,
    Ball = unwind(halt(Code)), integer(Code), Status is Code /\ 255.

cb_unwinds :- current_prolog_flag(version, Version), Version >= 90308.

% Numbering an attributed variable would wake its goals.
cb_plain(Terms, Plain) :- ( term_attvars(Terms, []) -> Plain = Terms ; copy_term_nat(Terms, Plain) ).

cb_view(Term, Shown) :- compound(Term), !, cb_view_compound(Term, Shown).
cb_view(Term, '$string'(Atom)) :- string(Term), !, atom_string(Atom, Term).
cb_view(Term, '$cut') :- integer(Term), !, Term =\= 0, msb(abs(Term)) > 160000.
cb_view(Term, '$rational'(Over, Under)) :- rational(Term, Over, Under), !.
cb_view(Term, '$blob'(Type, Text)) :-
    \+ atom(Term), Term \== [], blob(Term, Type),
    format(atom(Text), '~q', [Term]).

cb_view_compound(Term, Shown) :-
    compound_name_arity(Term, Name, Arity),
    (   is_dict(Term) -> Shown = '$dict'
    ;   Arity =:= 0 -> Shown = '$no_arguments'(Name)
    ;   Name == '.', Arity =:= 2, Term \= [_|_]
    ->  compound_name_arguments(Term, _, [Left, Right]), Shown = '$dot'(Left, Right)
    ).

cb_put_integer(Stream, Integer) :- write(Stream, Integer).

cb_put_integers(Integers, Stream) :- atomic_list_concat([''|Integers], ',', Text), write(Stream, Text).

cb_put_atom(Stream, Atom) :- write(Stream, Atom).

cb_can_fork :-
    catch(use_module(library(unix), []), _, fail),
    % Reads the autoload index once, so that no fork has to.
    ( '$find_library'(user, cb_nothing, 0, _, _) -> true ; true ).

cb_change_folder(Folder) :- working_directory(_, Folder).

cb_stream_facts(Facts) :-
    findall(Stream-Fact, (cb_stream_fact(Fact), stream_property(Stream, Fact)), Facts).

cb_stream_fact(mode(_)).
cb_stream_fact(alias(_)).
cb_stream_fact(type(_)).
cb_stream_fact(encoding(_)).

cb_syntax_facts(Facts) :- cb_standard_syntax(Facts).

% The WebAssembly build shares nothing by name, and is slow to read the library's index.
cb_knows(_) :- current_prolog_flag(emscripten, true), !.
cb_knows(Name) :- ( current_predicate(system:Name/_) ; current_predicate(user:Name/_) ; '$in_library'(Name, _, _) ), !.

% In ISO mode abolish/1 spares static predicates, and unloading leaves a declaration behind.
% Until erased clauses are collected, an existence error names another caller.
cb_forget(Files, Indicators) :-
    forall(cb_each(Files, File), unload_file(File)),
    current_prolog_flag(iso, Iso),
    setup_call_cleanup(
        set_prolog_flag(iso, false),
        forall(cb_each(Indicators, Indicator), abolish(user:Indicator)),
        set_prolog_flag(iso, Iso)),
    garbage_collect_clauses,
    \+ ( cb_each(Indicators, Name/Arity), functor(Head, Name, Arity), '$c_current_predicate'(_, user:Head),
         '$get_predicate_attribute'(user:Head, defined, 1) ).

% A killed child runs no halt hooks, which take longer than most goals.
cb_in_fork(Goal) :-
    unix:fork(Child),
    (   Child == child
    ->  call(Goal),
        current_prolog_flag(pid, Self),
        unix:kill(Self, kill)
    ;   unix:wait(Child, _)
    ).
