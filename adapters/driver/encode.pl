% Writes terms without write/1, which is itself under test. adapters/driver/wire.ts reads them.
% The walk is breadth-first, so a huge or cyclic argument cannot crowd out the rest of a ball.

cb_put_line(Stream, Number, Kind, Terms) :-
    \+ \+ ( cb_plain(Terms, Plain),
            cb_enqueue(Plain, Queue, Tail, 0, Count),
            cb_put_integer(Stream, Number), put_code(Stream, 32),
            cb_put_atom(Stream, Kind), put_code(Stream, 32),
            cb_put_integer(Stream, Count),
            cb_size_limit(Kind, Room),
            cb_put_queue(Queue, Tail, Stream, _Key, 0, Room),
            put_code(Stream, 10) ).

cb_enqueue([], Tail, Tail, Count, Count).
cb_enqueue([Term|Terms], [Term|Queue], Tail, Count0, Count) :-
    Count1 is Count0 + 1,
    cb_enqueue(Terms, Queue, Tail, Count1, Count).

% A variable is bound to '$seen'(Key, Number) when first met. No goal can forge that, since Key is ours.
cb_put_queue(Queue, _, _, _, _, _) :- var(Queue), !.
cb_put_queue([Term|Queue], Tail0, Stream, Key, Next0, Room0) :-
    put_code(Stream, 32),
    (   var(Term)
    ->  Term = '$seen'(Key, Next0), Next is Next0 + 1, Tail = Tail0, Room = Room0,
        cb_put_tagged(Stream, v, Next0)
    ;   Term = '$seen'(Mark, Number), Mark == Key
    ->  Next = Next0, Tail = Tail0, Room = Room0,
        cb_put_tagged(Stream, v, Number)
    ;   Next = Next0,
        ( cb_view(Term, Shown) -> true ; Shown = Term ),
        cb_put_node(Shown, Stream, Tail0, Tail, Room0, Room)
    ),
    cb_put_queue(Queue, Tail, Stream, Key, Next, Room).

cb_put_node(Term, Stream, Tail, Tail, Room, Room) :- Term == [], !,
    put_char(Stream, n).
cb_put_node(Term, Stream, Tail, Tail, Room, Room) :- integer(Term), Term > -100000000, Term < 100000000, !,
    cb_put_tagged(Stream, i, Term).
cb_put_node(Term, Stream, Tail, Tail, Room0, Room) :- integer(Term), !,
    number_codes(Term, Codes),
    put_char(Stream, i), cb_put_codes(Codes, Stream),
    cb_enqueue(Codes, _, _, 0, Digits),
    ( Digits > 20 -> Room is Room0 - Digits ; Room = Room0 ).
cb_put_node(Term, Stream, Tail, Tail, Room, Room) :- float(Term), !,
    cb_put_float(Term, Stream).
cb_put_node(Term, Stream, Tail, Tail, Room0, Room) :- atom(Term), cb_spend(Term, 0, Room0, Room), !,
    put_char(Stream, a), cb_put_name(Term, Stream).
cb_put_node([Head|Rest], Stream, [Head, Rest|Tail], Tail, Room0, Room) :- Room0 >= 2, !,
    Room is Room0 - 2,
    put_char(Stream, l).
cb_put_node(Term, Stream, Queue, Tail, Room0, Room) :-
    compound(Term), functor(Term, Name, Arity), cb_spend(Name, Arity, Room0, Room), !,
    cb_put_tagged(Stream, c, Arity), cb_put_name(Name, Stream),
    cb_enqueue_arguments(1, Arity, Term, Queue, Tail).
cb_put_node(_, Stream, Tail, Tail, Room, Room) :-
    put_char(Stream, x).

% On some systems a stream passes integer/1, and is not written as one.
cb_view_integer(Integer, '$blob'(Text)) :-
    number_codes(Integer, Codes), Codes = [First|_],
    First =\= 45, ( First < 48 -> true ; First > 57 ),
    atom_codes(Text, Codes).

% Short names are free, so that variables keep theirs.
cb_spend(Name, Arity, Room0, Room) :-
    ( atom(Name) -> atom_length(Name, Length) ; Length = 0 ),
    ( Length > 64 -> Cost is Arity + Length ; Cost = Arity ),
    ( Cost =:= 0 -> true ; Cost =< Room0 ),
    Room is Room0 - Cost.

cb_enqueue_arguments(Index, Arity, _, Tail, Tail) :- Index > Arity, !.
cb_enqueue_arguments(Index, Arity, Term, [Argument|Queue], Tail) :-
    arg(Index, Term, Argument),
    Next is Index + 1,
    cb_enqueue_arguments(Next, Arity, Term, Queue, Tail).

% Some systems print only ten digits, so a float goes as sign, exponent and two halves of its fraction.
% Infinity and NaN, which have an n in every spelling, go as text.
cb_put_float(Float, Stream) :-
    number_codes(Float, Codes),
    (   cb_has_n(Codes)
    ->  put_char(Stream, t), cb_put_integers(Codes, Stream)
    ;   ( Codes = [45|_] -> Sign = -1 ; Sign = 1 ),
        put_char(Stream, f),
        (   Float =:= 0
        ->  cb_put_integers([Sign], Stream)
        ;   Size is abs(Float),
            cb_scale(Size, 0, Scaled, Exponent),
            Upper is (Scaled - 1.0) * 67108864.0, cb_whole_part(Upper, High),
            Lower is (Upper - High) * 67108864.0, cb_whole_part(Lower, Low),
            cb_put_integers([Sign, Exponent, High, Low], Stream)
        )
    ).

cb_whole_part(Number, Whole) :- ( integer(Number) -> Whole = Number ; Whole is truncate(Number) ).

cb_has_n([Code|Codes]) :- ( Code =:= 110 -> true ; Code =:= 78 -> true ; cb_has_n(Codes) ).

cb_scale(Size, Exponent0, Scaled, Exponent) :-
    (   Size >= 2.0
    ->  Half is Size / 2.0, Exponent1 is Exponent0 + 1, cb_scale(Half, Exponent1, Scaled, Exponent)
    ;   Size < 1.0
    ->  Double is Size * 2.0, Exponent1 is Exponent0 - 1, cb_scale(Double, Exponent1, Scaled, Exponent)
    ;   Scaled = Size, Exponent = Exponent0
    ).

cb_put_name(Name, Stream) :-
    \+ \+ ( ( Name == [] -> Codes = [91, 93] ; atom_codes(Name, Codes) ), cb_put_integers(Codes, Stream) ).

% The default of cb_put_integers/2.
cb_put_each([], _).
cb_put_each([Integer|Integers], Stream) :-
    put_code(Stream, 44), cb_put_integer(Stream, Integer),
    cb_put_each(Integers, Stream).

cb_put_tagged(Stream, Tag, Integer) :- put_char(Stream, Tag), cb_put_integer(Stream, Integer).

cb_put_codes([], _).
cb_put_codes([Code|Codes], Stream) :- put_code(Stream, Code), cb_put_codes(Codes, Stream).
