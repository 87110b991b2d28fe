% The hooks that a shim may define, one clause a line, each with its default.
cb_prepare.
cb_version(Version) :- ( catch(current_prolog_flag(version_data, Version), _, fail) -> true ; catch(current_prolog_flag(version, Version), _, fail) -> true ; Version = unknown ).
cb_consult(File) :- consult(File).
cb_load(File, Faults) :- cb_load_by_consult(File, Faults).
cb_message(_, _) :- fail.
cb_part(_).
cb_library_folder(_).
cb_as_input(_).
cb_read(Stream, Goal, Names) :- read_term(Stream, Goal, [variable_names(Names)]).
cb_call(Goal) :- call(Goal), cb_keep(Goal).
cb_qualified(Goal, Goal).
cb_halting(_, _) :- fail.
cb_passes(_) :- fail.
cb_replying(Goal) :- call(Goal), cb_keep(Goal).
cb_plain(Terms, Terms).
cb_view(Term, Shown) :- integer(Term), cb_view_integer(Term, Shown).
cb_put_integer(Stream, Integer) :- number_codes(Integer, Codes), cb_put_codes(Codes, Stream).
cb_put_integers(Integers, Stream) :- cb_put_each(Integers, Stream).
cb_put_atom(Stream, Atom) :- atom_codes(Atom, Codes), cb_put_codes(Codes, Stream).
cb_can_fork :- fail.
cb_in_fork(_) :- fail.
cb_change_folder(_) :- fail.
cb_stream_facts(_) :- fail.
cb_close_others(Facts) :- findall(Stream, (stream_property(Stream, mode(_)), \+ cb_has(Facts, Stream-_)), Others), cb_close_all(Others).
cb_syntax_facts(_) :- fail.
cb_knows(_).
cb_forget(_, _) :- fail.
cb_is_gone(Indicator) :- \+ cb_call(current_predicate(Indicator)).
cb_error_stream(user_error).
cb_halt :- halt.
