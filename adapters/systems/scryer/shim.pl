:- module(catchball, [cb_main/0]).
:- use_module(library(charsio), [write_term_to_chars/3]).

% The tag is v0.9.4 in a build from Git, and cargo:0.10.0 in the crate.
cb_version(Version) :-
    '$scryer_prolog_version'(Tag),
    ( ( Tag = [v|Chars] ; Tag = [c, a, r, g, o, :|Chars] ; Chars = Tag ) -> atom_chars(Version, Chars) ).

cb_consult(File) :- user:consult(File).

cb_message(Ball, Text) :- write_term_to_chars(Ball, [quoted(true)], Chars), atom_chars(Text, Chars).

cb_part(Part) :- \+ ( cb_part_needs(Part, Directive), \+ cb_call(Directive) ).

cb_call(Goal) :- call(user:Goal).

cb_qualified(Goal, catchball:Goal).

% An atom in one of the system's own errors is a structure without arguments, on which atom_codes/2 panics.
cb_view(Term, Name) :- atom(Term), !, functor(Term, Name, _).
cb_view(Term, Shown) :-
    \+ compound(Term), \+ integer(Term), \+ float(Term),
    write_term_to_chars(Term, [], Chars), atom_chars(Text, Chars),
    (   number(Term) -> Shown = '$rational'(Text)
    ;   atom_concat('$stream(', _, Text) -> cb_stream_name(Term, Name), Shown = '$stream'(Name)
    ;   Shown = '$blob'(Text)
    ).

% A stream is written with its address, which is another in each run.
cb_stream_name(Stream, Name) :- ( catch(stream_property(Stream, file_name(Name)), _, fail) -> true ; Name = unnamed ).

cb_plain(Terms, Plain) :- '$copy_term_without_attr_vars'(Terms, Plain).

cb_put_integer(Stream, Integer) :- number_chars(Integer, Chars), '$put_chars'(Stream, Chars).

cb_change_folder(Folder) :- atom_chars(Folder, Chars), '$working_directory'(_, Chars).

cb_stream_facts(Facts) :-
    findall(Stream-Fact, (cb_stream_fact(Fact), stream_property(Stream, Fact)), Facts).

cb_stream_fact(mode(_)).
cb_stream_fact(alias(_)).

cb_syntax_facts(Facts) :- cb_standard_syntax(Facts).

% Only what is imported can be listed, and no built-in but call/N has more than nine arguments.
cb_knows(Name) :- '$get_db_refs'(user, Name, _, Imported), Imported = [_|_].
cb_knows(Name) :-
    cb_each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], Arity), functor(Head, Name, Arity), \+ '$no_such_predicate'(user, Head).

% Loading a file again removes the static predicates that it had.
cb_forget(Files, Indicators) :-
    \+ ( cb_each(Files, File), \+ ( open(File, write, Stream), close(Stream), cb_consult(File) ) ),
    \+ ( cb_each(Indicators, Name/Arity), functor(Head, Name, Arity), '$head_is_dynamic'(user, Head),
         \+ abolish(user:Name/Arity) ).

% current_predicate/1 lists a predicate for ever.
cb_is_gone(Indicator) :- cb_is_undefined(Indicator).
