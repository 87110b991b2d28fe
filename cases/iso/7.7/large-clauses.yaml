cases:
  - id: large_clause/long-list-in-a-head
    program: |
      stored([300, 299, 298, 297, 296, 295, 294, 293, 292, 291, 290, 289, 288, 287, 286, 285, 284, 283, 282, 281, 280,
          279, 278, 277, 276, 275, 274, 273, 272, 271, 270, 269, 268, 267, 266, 265, 264, 263, 262, 261, 260, 259,
          258, 257, 256, 255, 254, 253, 252, 251, 250, 249, 248, 247, 246, 245, 244, 243, 242, 241, 240, 239, 238,
          237, 236, 235, 234, 233, 232, 231, 230, 229, 228, 227, 226, 225, 224, 223, 222, 221, 220, 219, 218, 217,
          216, 215, 214, 213, 212, 211, 210, 209, 208, 207, 206, 205, 204, 203, 202, 201, 200, 199, 198, 197, 196,
          195, 194, 193, 192, 191, 190, 189, 188, 187, 186, 185, 184, 183, 182, 181, 180, 179, 178, 177, 176, 175,
          174, 173, 172, 171, 170, 169, 168, 167, 166, 165, 164, 163, 162, 161, 160, 159, 158, 157, 156, 155, 154,
          153, 152, 151, 150, 149, 148, 147, 146, 145, 144, 143, 142, 141, 140, 139, 138, 137, 136, 135, 134, 133,
          132, 131, 130, 129, 128, 127, 126, 125, 124, 123, 122, 121, 120, 119, 118, 117, 116, 115, 114, 113, 112,
          111, 110, 109, 108, 107, 106, 105, 104, 103, 102, 101, 100, 99, 98, 97, 96, 95, 94, 93, 92, 91, 90, 89, 88,
          87, 86, 85, 84, 83, 82, 81, 80, 79, 78, 77, 76, 75, 74, 73, 72, 71, 70, 69, 68, 67, 66, 65, 64, 63, 62, 61,
          60, 59, 58, 57, 56, 55, 54, 53, 52, 51, 50, 49, 48, 47, 46, 45, 44, 43, 42, 41, 40, 39, 38, 37, 36, 35, 34,
          33, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6,
          5, 4, 3, 2, 1]).
      probe :- down_from(300, L), stored(L), stored(M), M == L.
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe
    one_of:
      - succeeds: true
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10

  - id: large_clause/long-list-of-structures-in-a-body
    program: |
      probe(N) :- tally([f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N), f(N),
          f(N), f(N), f(N), f(N), f(N), f(N), f(N)], 0, N).
      tally([], N, N).
      tally([_|Xs], M, N) :- K is M + 1, tally(Xs, K, N).
    goal: probe(X)
    one_of:
      - answers: [{X: 130}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10

  - id: large_clause/many-variables-across-a-call
    program: |
      probe(X) :- down_from(100, [V1, V2, V3, V4, V5, V6, V7, V8, V9, V10, V11, V12, V13, V14, V15, V16, V17, V18,
          V19, V20, V21, V22, V23, V24, V25, V26, V27, V28, V29, V30, V31, V32, V33, V34, V35, V36, V37, V38, V39,
          V40, V41, V42, V43, V44, V45, V46, V47, V48, V49, V50, V51, V52, V53, V54, V55, V56, V57, V58, V59, V60,
          V61, V62, V63, V64, V65, V66, V67, V68, V69, V70, V71, V72, V73, V74, V75, V76, V77, V78, V79, V80, V81,
          V82, V83, V84, V85, V86, V87, V88, V89, V90, V91, V92, V93, V94, V95, V96, V97, V98, V99, V100]), X is V1 +
          V2 + V3 + V4 + V5 + V6 + V7 + V8 + V9 + V10 + V11 + V12 + V13 + V14 + V15 + V16 + V17 + V18 + V19 + V20 +
          V21 + V22 + V23 + V24 + V25 + V26 + V27 + V28 + V29 + V30 + V31 + V32 + V33 + V34 + V35 + V36 + V37 + V38 +
          V39 + V40 + V41 + V42 + V43 + V44 + V45 + V46 + V47 + V48 + V49 + V50 + V51 + V52 + V53 + V54 + V55 + V56 +
          V57 + V58 + V59 + V60 + V61 + V62 + V63 + V64 + V65 + V66 + V67 + V68 + V69 + V70 + V71 + V72 + V73 + V74 +
          V75 + V76 + V77 + V78 + V79 + V80 + V81 + V82 + V83 + V84 + V85 + V86 + V87 + V88 + V89 + V90 + V91 + V92 +
          V93 + V94 + V95 + V96 + V97 + V98 + V99 + V100.
      down_from(0, []) :- !.
      down_from(N, [N|Ns]) :- M is N - 1, down_from(M, Ns).
    goal: probe(X)
    one_of:
      - answers: [{X: 5050}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10

  - id: large_clause/deeply-nested-head
    program: |
      stored(s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s(
          s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s(
          s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( s( X ) ) ) ) ) ) ) ) ) )
          ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) )
          ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ) ), X).
      probe(X) :- wrapped(100, core, T), stored(T, X).
      wrapped(0, T, T) :- !.
      wrapped(N, T, s(U)) :- M is N - 1, wrapped(M, T, U).
    goal: probe(X)
    one_of:
      - answers: [{X: core}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10

  - id: large_clause/long-chain-of-conditions
    program: |
      rank(N, X) :- (N =< 1 -> X = 1 ; N =< 2 -> X = 2 ; N =< 3 -> X = 3 ; N =< 4 -> X = 4 ; N =< 5 -> X = 5 ; N =< 6
          -> X = 6 ; N =< 7 -> X = 7 ; N =< 8 -> X = 8 ; N =< 9 -> X = 9 ; N =< 10 -> X = 10 ; N =< 11 -> X = 11 ; N
          =< 12 -> X = 12 ; N =< 13 -> X = 13 ; N =< 14 -> X = 14 ; N =< 15 -> X = 15 ; N =< 16 -> X = 16 ; N =< 17 ->
          X = 17 ; N =< 18 -> X = 18 ; N =< 19 -> X = 19 ; N =< 20 -> X = 20 ; N =< 21 -> X = 21 ; N =< 22 -> X = 22 ;
          N =< 23 -> X = 23 ; N =< 24 -> X = 24 ; N =< 25 -> X = 25 ; N =< 26 -> X = 26 ; N =< 27 -> X = 27 ; N =< 28
          -> X = 28 ; N =< 29 -> X = 29 ; N =< 30 -> X = 30 ; N =< 31 -> X = 31 ; N =< 32 -> X = 32 ; N =< 33 -> X =
          33 ; N =< 34 -> X = 34 ; N =< 35 -> X = 35 ; N =< 36 -> X = 36 ; N =< 37 -> X = 37 ; N =< 38 -> X = 38 ; N
          =< 39 -> X = 39 ; N =< 40 -> X = 40 ; X = beyond).
    goal: rank(39, A), rank(41, B)
    one_of:
      - answers: [{A: 39, B: beyond}]
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10

  - id: large_clause/structure-of-many-arguments
    program: |
      probe(X) :- alike(T, f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
          25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
          52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78,
          79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104,
          105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125,
          126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146,
          147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167,
          168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188,
          189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, g(Y))), Y = last, arg(200, T, X).
      alike(X, X).
    goal: probe(X)
    requires: {max_arity: at_least(200)}
    one_of:
      - answers:
          - X: g(last)
      - catch: error(resource_error(_), _)
      - catch: error(representation_error(_), _)
      - load_error: error(resource_error(_), _)
      - load_error: error(representation_error(_), _)
    iso: 7.7.10
