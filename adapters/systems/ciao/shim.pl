:- module(driver, [cb_main/0, cb_consult/1], [iso_strict]).
:- use_module(engine(stream_basic), [absolute_file_name/2]).
:- use_module(library(compiler/c_itf), [default_package/1]).
:- use_module(library(process), [process_fork/2]).
:- use_module(library(toplevel), [ensure_loaded/1, use_module/1, use_package/1]).
:- dynamic(cb_has_part/1).
:- multifile(library_directory/1).
:- dynamic(library_directory/1).
:- multifile('$shell_call_in_mod'/2).

cb_consult(File) :- ( cb_heard, cb_is_module(File) -> toplevel:use_module(File) ; toplevel:ensure_loaded(File) ).

cb_library_folder(Folder) :- assertz(library_directory(Folder)).

% Imports hold for one file, so a part goes into a package that the top level and every later file use.
cb_part(Part) :- cb_has_part(Part), !.
cb_part(Part) :-
    assertz(cb_has_part(Part)),
    atom_concat(catchball_, Part, Package), atom_concat('../', Package, Stem), atom_concat(Stem, '.pl', Name),
    absolute_file_name(Name, File),
    open(File, write, Stream),
    (   ( Line = package(Package) ; Line = use_package(default_iso_strict) ; cb_has_part(Each), cb_part_needs(Each, Line) ),
        writeq(Stream, (:- Line)), write(Stream, '.\n'),
        fail
    ;   close(Stream)
    ),
    set_fact(default_package(File)),
    toplevel:use_package(File).

% A goal runs where a typed query does.
cb_call(Goal) :- '$shell_call_in_mod'(_, Goal).

cb_view(Term, '$stream'(Number)) :- Term = '$stream'(Address, Number), integer(Address).

cb_put_integer(Stream, Integer) :- write(Stream, Integer).

cb_can_fork.

cb_change_folder(Folder) :- cd(Folder).

% stream_property/2 can crash when it lists the standard streams.
cb_stream_facts(Facts) :- findall(Stream-Fact, cb_stream_fact(Stream, Fact), Facts).

cb_stream_fact(Stream, mode(Mode)) :- current_stream(_, Mode, Stream).
cb_stream_fact(Stream, alias(Alias)) :- current_stream(_, _, Stream), stream_property(Stream, alias(Alias)).

% close/2 cannot be forced.
cb_close_others(Facts) :-
    findall(Stream, (current_stream(_, _, Stream), \+ cb_has(Facts, Stream-_)), Others),
    \+ ( cb_each(Others, Other), \+ close(Other) ).

cb_syntax_facts(Facts) :- cb_standard_syntax(Facts).

cb_in_fork(Goal) :- flush_output(user_output), process_fork(Goal, [status(_)]).
