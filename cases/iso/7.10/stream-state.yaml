cases:
  - id: stream_state/read-leaves-the-space-after-the-end
    files:
      in.txt: |
        a. b.
    goal: open('in.txt', read, S), read(S, _), get_char(S, X)
    answers:
      - X: |-
          ' '
    iso: 8.14.1.1

  - id: stream_state/read-leaves-the-new-line-after-the-end
    files:
      in.txt: |
        a.
        b.
    goal: open('in.txt', read, S), read(S, _), get_char(S, X)
    answers:
      - X: |-
          '\n'
    iso: 8.14.1.1

  - id: stream_state/read-leaves-the-comment-after-the-end
    files:
      in.txt: |
        a.% b
    goal: open('in.txt', read, S), read(S, _), get_char(S, X)
    answers:
      - X: |-
          '%'
    iso: 8.14.1.1

  - id: stream_state/read-leaves-the-rest-of-the-line
    files:
      in.txt: |
        a. 'b
    program: |
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('in.txt', read, S), read(S, _), rest_of(S, Cs), joined(_, [A, B, _], Cs)
    answers:
      - A: |-
          ''''
        B: b
    iso: 8.14.1.1

  - id: stream_state/read-leaves-the-next-line
    files:
      in.txt: |
        a.
        xyz
    program: |
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('in.txt', read, S), read(S, _), rest_of(S, Cs), joined(_, [A, B, C, _], Cs)
    answers: [{A: x, B: y, C: z}]
    iso: 8.14.1.1

  - id: stream_state/read-after-get-char
    files:
      in.txt: |
        xab.
    goal: open('in.txt', read, S), get_char(S, _), read(S, X)
    answers: [{X: ab}]
    iso: 8.14.1.1

  - id: stream_state/read-after-peek-char
    files:
      in.txt: |
        ab.
    goal: open('in.txt', read, S), peek_char(S, _), read(S, X)
    answers: [{X: ab}]
    iso: 8.14.1.1

  - id: stream_state/read-after-read-and-peek
    files:
      in.txt: |
        a. b. c.
    goal: open('in.txt', read, S), read(S, _), peek_char(S, _), read(S, A), peek_code(S, _), read(S, B)
    answers: [{A: b, B: c}]
    iso: 8.14.1.1

  - id: stream_state/terms-on-one-line-and-over-lines
    files:
      in.txt: |
        a. f(
        b
        ). 1. 2.5. 'c. d'.
    goal: open('in.txt', read, S), read(S, A), read(S, B), read(S, C), read(S, D), read(S, E), read(S, F)
    answers:
      - A: a
        B: f(b)
        C: 1
        D: 2.5
        E: |-
          'c. d'
        F: end_of_file
    iso: 8.14.1.1

  - id: stream_state/read-is-not-undone
    files:
      in.txt: |
        a. b.
    goal: open('in.txt', read, S), (read(S, _), fail ; read(S, X))
    answers: [{X: b}]
    iso: 8.14.1.1

  - id: stream_state/read-is-not-re-executable
    files:
      in.txt: |
        a. b.
    goal: open('in.txt', read, S), read(S, X)
    answers: [{X: a}]
    iso: 8.14.1.1

  - id: stream_state/only-layout-before-the-end
    files:
      in.txt: "a.\n  % b.\n/* c. */\n\n"
    goal: open('in.txt', read, S), read(S, _), read(S, X)
    answers: [{X: end_of_file}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-two-operands
    files:
      in.txt: |
        a b.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-an-early-fault
    files:
      in.txt: |
        ) a b c(d).
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-missing-operand
    files:
      in.txt: |
        a + .
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-an-unclosed-bracket
    files:
      in.txt: |
        f(a, [b.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-priority-clash
    files:
      in.txt: |
        a = b = c.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-an-end-alone
    files:
      in.txt: |
        .
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-fault-over-lines
    files:
      in.txt: |
        f(a b,
        c,
        d).
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-fault-before-a-quoted-end
    files:
      in.txt: |
        a b 'c. d' e.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-fault-before-a-commented-end
    files:
      in.txt: |
        a b /* c. */ d % e.
        f.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-a-fault-before-other-dots
    files:
      in.txt: |
        a b 1.5 =.. 0'. c.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-in-the-line-of-the-fault
    files:
      in.txt: |
        a b. next. last.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/read-goes-on-after-two-faults
    files:
      in.txt: |
        a b.
        c d.
        next.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/fault-in-the-last-term-then-the-end
    files:
      in.txt: |
        a b.
    goal: open('in.txt', read, S, [eof_action(error)]), catch(read(S, _), error(syntax_error(_), _), true), read(S, X)
    answers: [{X: end_of_file}]
    iso: 8.14.1.1

  - id: stream_state/get-char-after-a-fault
    files:
      in.txt: |
        a b.
        z
    program: |
      joined([], Ys, Ys).
      joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), rest_of(S, Cs), joined(_, [X, _], Cs)
    answers: [{X: z}]
    iso: 8.14.1.1

  - id: stream_state/file-ends-inside-a-comment
    files:
      in.txt: |
        a, /* b
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/file-ends-inside-a-comment-opener-before-a-dot
    files:
      in.txt: |
        1 + /*.
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/file-ends-inside-a-quoted-atom
    files:
      in.txt: |
        f('a\
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/file-ends-inside-a-list
    files:
      in.txt: |
        [a,
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/file-ends-inside-a-curly-term
    files:
      in.txt: |
        {a
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/file-ends-inside-a-prefix-term
    files:
      in.txt: |
        -
    goal: open('in.txt', read, S), read(S, _)
    catch: error(syntax_error(_), _)
    iso: 8.14.1.3

  - id: stream_state/current-input-goes-on-after-a-fault
    input: |
      a b. next.
    goal: catch(read(_), error(syntax_error(_), _), true), read(X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/standard-input-gives-two-terms-of-one-line
    input: |
      a. b.
    goal: read(user_input, A), read(user_input, B)
    answers: [{A: a, B: b}]
    iso: 8.14.1.1

  - id: stream_state/standard-input-keeps-what-follows-a-term
    input: |
      a.%z
    goal: read(user_input, _), get_char(user_input, A), get_char(user_input, B)
    answers:
      - A: |-
          '%'
        B: z
    iso: 8.14.1.1

  - id: stream_state/standard-input-is-read-after-a-peek
    input: |
      ab.
    goal: peek_char(user_input, _), read(user_input, X)
    answers: [{X: ab}]
    iso: 8.14.1.1

  - id: stream_state/standard-input-goes-on-after-a-fault
    input: |
      a b.
      next.
    goal: catch(read(user_input, _), error(syntax_error(_), _), true), read(user_input, X)
    answers: [{X: next}]
    iso: 8.14.1.1

  - id: stream_state/standard-input-is-tried-again-at-its-end
    input: |
      a.
    goal: read(user_input, _), read(user_input, A), read(user_input, B)
    answers: [{A: end_of_file, B: end_of_file}]
    iso: 7.10.2.3

  - id: stream_state/current-input-reaches-its-end
    input: |
      p
    goal: get_char(_), \+ at_end_of_stream, get_char(_), at_end_of_stream
    succeeds: true
    iso: 8.11.8.1

  - id: stream_state/fault-leaves-other-streams-alone
    files:
      bad.txt: |
        a b c d.
      good.txt: |
        one. two.
    goal: open('bad.txt', read, B), open('good.txt', read, G), read(G, _), catch(read(B, _), error(syntax_error(_), _), true), read(G, X)
    answers: [{X: two}]
    iso: 8.14.1.1

  - id: stream_state/two-streams-are-read-in-turn
    files:
      one.txt: |
        a. b.
      two.txt: |
        1. 2.
    goal: open('one.txt', read, S), open('two.txt', read, T), read(S, A), read(T, B), read(S, C), read(T, D)
    answers: [{A: a, B: 1, C: b, D: 2}]
    iso: 8.14.1.1

  - id: stream_state/new-stream-has-nothing-left-of-a-closed-one
    files:
      one.txt: |
        a. b.
      two.txt: |
        z.
    goal: open('one.txt', read, S), read(S, _), peek_char(S, _), close(S), open('two.txt', read, T), read(T, X)
    answers: [{X: z}]
    iso: 8.11.5.1

  - id: stream_state/number-chars-leaves-the-current-input
    input: |
      a. b.
    goal: read(_), number_chars(_, ['1', '2']), read(X)
    answers: [{X: b}]
    iso: 8.16.7.1

  - id: stream_state/peek-twice-then-get
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), peek_char(S, A), peek_code(S, B), get_char(S, C), peek_char(S, D)
    answers: [{A: p, B: 112, C: p, D: q}]
    iso: 8.12.2.1

  - id: stream_state/failing-peek-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), \+ peek_char(S, z), get_char(S, X)
    answers: [{X: p}]
    iso: 8.12.2.1

  - id: stream_state/failing-get-consumes
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), \+ get_char(S, z), get_char(S, X)
    answers: [{X: q}]
    iso: 8.12.1.1

  - id: stream_state/failing-get-byte-consumes
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [type(binary)]), \+ get_byte(S, 0), get_byte(S, X)
    answers: [{X: 113}]
    iso: 8.13.1.1

  - id: stream_state/refused-get-char-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch((get_char(S, 1) ; true), error(type_error(_, _), _), get_char(S, p))
    succeeds: true
    iso: 8.12.1.3

  - id: stream_state/refused-peek-char-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch((peek_char(S, 1) ; true), error(type_error(_, _), _), get_char(S, p))
    succeeds: true
    iso: 8.12.2.3

  - id: stream_state/refused-get-code-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch((get_code(S, p) ; true), error(type_error(_, _), _), get_char(S, p))
    succeeds: true
    iso: 8.12.1.3

  - id: stream_state/refused-get-byte-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [type(binary)]), catch((get_byte(S, p) ; true), error(type_error(_, _), _), get_byte(S, 112))
    succeeds: true
    iso: 8.13.1.3

  - id: stream_state/refused-peek-byte-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [type(binary)]), catch((peek_byte(S, p) ; true), error(type_error(_, _), _), get_byte(S, 112))
    succeeds: true
    iso: 8.13.2.3

  - id: stream_state/refused-byte-input-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch((get_byte(S, _) ; true), error(permission_error(_, _, _), _), get_char(S, p))
    succeeds: true
    iso: 8.13.1.3

  - id: stream_state/refused-text-input-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [type(binary)]), catch((get_char(S, _) ; true), error(permission_error(_, _, _), _), get_byte(S, 112))
    succeeds: true
    iso: 8.12.1.3

  - id: stream_state/refused-output-leaves-the-input
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch((put_char(S, z) ; true), error(permission_error(_, _, _), _), get_char(S, p))
    succeeds: true
    iso: 8.12.3.3

  - id: stream_state/peek-does-not-pass-the-end
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error)]), peek_char(S, A), peek_code(S, B), get_char(S, C)
    answers: [{A: end_of_file, B: -1, C: end_of_file}]
    iso: 7.10.2.9

  - id: stream_state/peek-byte-does-not-pass-the-end
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [type(binary), eof_action(error)]), peek_byte(S, A), peek_byte(S, B), get_byte(S, C)
    answers: [{A: -1, B: -1, C: -1}]
    iso: 7.10.2.9

  - id: stream_state/asking-does-not-pass-the-end
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error)]), at_end_of_stream(S), at_end_of_stream(S), get_char(S, X)
    answers: [{X: end_of_file}]
    iso: 7.10.2.9

  - id: stream_state/asking-consumes-nothing
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), \+ at_end_of_stream(S), stream_property(S, end_of_stream(_)), get_char(S, X)
    answers: [{X: p}]
    iso: 7.10.2.9

  - id: stream_state/last-character-does-not-pass-the-end
    files:
      in.txt: "\n"
    goal: open('in.txt', read, S, [eof_action(error)]), get_char(S, _), at_end_of_stream(S), get_char(S, X)
    answers: [{X: end_of_file}]
    iso: 7.10.2.9

  - id: stream_state/last-term-does-not-pass-the-end
    files:
      in.txt: |
        a.
    goal: open('in.txt', read, S, [eof_action(error)]), read(S, _), read(S, X)
    answers: [{X: end_of_file}]
    iso: 7.10.2.9

  - id: stream_state/end-is-not-reached-before-the-last-character
    files:
      in.txt: |
        p
    goal: open('in.txt', read, S), get_char(S, _), stream_property(S, end_of_stream(X))
    answers: [{X: not}]
    iso: 7.10.2.9

  - id: stream_state/end-is-reached-after-the-last-character
    files:
      in.txt: "\n"
    goal: open('in.txt', read, S), get_char(S, _), stream_property(S, end_of_stream(X))
    answers: [{X: at}]
    iso: 7.10.2.9

  - id: stream_state/end-is-reached-after-a-peek
    files:
      in.txt: ""
    goal: open('in.txt', read, S), peek_char(S, _), stream_property(S, end_of_stream(X))
    answers: [{X: at}]
    iso: 7.10.2.9

  - id: stream_state/end-is-reached-after-the-last-byte
    files:
      in.txt: "\n"
    goal: open('in.txt', read, S, [type(binary)]), get_byte(S, _), at_end_of_stream(S)
    succeeds: true
    iso: 7.10.2.9

  - id: stream_state/end-is-passed-by-read
    files:
      in.txt: |
        a.
    goal: open('in.txt', read, S, [eof_action(error)]), read(S, _), read(S, _), stream_property(S, end_of_stream(X))
    answers: [{X: past}]
    iso: 7.10.2.9

  - id: stream_state/end-is-passed-by-get-byte
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [type(binary), eof_action(error)]), get_byte(S, _), stream_property(S, end_of_stream(X))
    answers: [{X: past}]
    iso: 7.10.2.9

  - id: stream_state/end-stays-passed-after-the-error
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error)]), get_char(S, _), catch(get_char(S, _), error(permission_error(_, _, _), _), true), stream_property(S, end_of_stream(X))
    answers: [{X: past}]
    iso: 7.10.2.9

  - id: stream_state/end-stays-passed-after-asking
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error)]), get_char(S, _), at_end_of_stream(S), get_char(S, _)
    catch: error(permission_error(input, past_end_of_stream, _), _)
    iso: 7.10.2.9

  - id: stream_state/end-stays-passed-after-backtracking
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error)]), (get_char(S, _), fail ; peek_char(S, _))
    catch: error(permission_error(input, past_end_of_stream, _), _)
    iso: 7.10.2.9

  - id: stream_state/end-of-file-term-does-not-pass-the-end
    files:
      in.txt: |
        end_of_file.
    goal: open('in.txt', read, S, [eof_action(error)]), read(S, A), read(S, B)
    answers: [{A: end_of_file, B: end_of_file}]
    iso: 7.10.2.9

  - id: stream_state/eof-code-for-every-kind-of-input
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(eof_code)]), get_char(S, _), get_code(S, A), peek_char(S, B), read(S, C), peek_code(S, D), get_char(S, E)
    answers: [{A: -1, B: end_of_file, C: end_of_file, D: -1, E: end_of_file}]
    iso: 7.10.2.11

  - id: stream_state/eof-code-for-bytes
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [type(binary), eof_action(eof_code)]), get_byte(S, _), peek_byte(S, A), get_byte(S, B)
    answers: [{A: -1, B: -1}]
    iso: 7.10.2.11

  - id: stream_state/rightmost-eof-action-applies
    files:
      in.txt: ""
    goal: open('in.txt', read, S, [eof_action(error), eof_action(eof_code)]), get_char(S, _), get_char(S, X)
    answers: [{X: end_of_file}]
    iso: 7.10.2.11

  - id: stream_state/reopened-file-starts-again
    files:
      in.txt: |
        a.
    goal: open('in.txt', read, S, [eof_action(error)]), read(S, _), read(S, _), close(S), open('in.txt', read, T), read(T, X)
    answers: [{X: a}]
    iso: 8.11.5.1

  - id: stream_state/peek-keeps-the-position
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), peek_char(S, _), stream_property(S, position(Q)), P == Q
    succeeds: true
    iso: 7.10.2.8

  - id: stream_state/peek-byte-keeps-the-position
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [type(binary), reposition(true)]), stream_property(S, position(P)), peek_byte(S, _), stream_property(S, position(Q)), P == Q
    succeeds: true
    iso: 7.10.2.8

  - id: stream_state/position-taken-after-a-peek
    files:
      in.txt: |
        pqr
    goal: open('in.txt', read, S, [reposition(true)]), get_char(S, _), peek_char(S, _), stream_property(S, position(P)), get_char(S, _), get_char(S, _), set_stream_position(S, P), get_char(S, X)
    answers: [{X: q}]
    iso: 8.11.9.1

  - id: stream_state/repositioning-drops-a-peeked-character
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), get_char(S, _), peek_char(S, _), set_stream_position(S, P), get_char(S, X)
    answers: [{X: p}]
    iso: 8.11.9.1

  - id: stream_state/position-between-terms-of-one-line
    files:
      in.txt: |
        a. b. c.
    goal: open('in.txt', read, S, [reposition(true)]), read(S, _), stream_property(S, position(P)), read(S, _), read(S, _), set_stream_position(S, P), read(S, X)
    answers: [{X: b}]
    iso: 8.11.9.1

  - id: stream_state/repositioning-drops-the-rest-of-a-line
    files:
      in.txt: |
        a. b. c.
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), read(S, _), set_stream_position(S, P), read(S, X)
    answers: [{X: a}]
    iso: 8.11.9.1

  - id: stream_state/position-on-a-later-line
    files:
      in.txt: |
        a.
        b.
        c.
    goal: open('in.txt', read, S, [reposition(true)]), read(S, _), read(S, _), stream_property(S, position(P)), read(S, _), read(S, _), set_stream_position(S, P), read(S, X)
    answers: [{X: c}]
    iso: 8.11.9.1

  - id: stream_state/moving-forward
    files:
      in.txt: |
        pqr
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(O)), get_char(S, _), get_char(S, _), stream_property(S, position(P)), set_stream_position(S, O), set_stream_position(S, P), get_char(S, X)
    answers: [{X: r}]
    iso: 8.11.9.1

  - id: stream_state/one-position-used-twice
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), get_char(S, _), set_stream_position(S, P), get_char(S, A), set_stream_position(S, P), get_char(S, B)
    answers: [{A: p, B: p}]
    iso: 8.11.9.1

  - id: stream_state/position-survives-the-database
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [reposition(true)]), (stream_property(S, position(P)), assertz(mark(P)), get_char(S, _), fail ; mark(Q)), set_stream_position(S, Q), get_char(S, X)
    answers: [{X: p}]
    iso: 8.11.9.1

  - id: stream_state/back-from-the-end
    files:
      in.txt: |
        p
    program: |
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), rest_of(S, _), set_stream_position(S, P), stream_property(S, end_of_stream(X))
    answers: [{X: not}]
    iso: 8.11.9.1

  - id: stream_state/position-at-the-end
    files:
      in.txt: "\n"
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(O)), get_char(S, _), stream_property(S, position(P)), set_stream_position(S, O), set_stream_position(S, P), get_char(S, X)
    answers: [{X: end_of_file}]
    iso: 8.11.9.1

  - id: stream_state/faulty-term-is-read-again-with-an-operator
    files:
      in.txt: |
        a onto b.
    goal: open('in.txt', read, S, [reposition(true)]), stream_property(S, position(P)), catch(read(S, _), error(syntax_error(_), _), true), op(700, xfx, onto), set_stream_position(S, P), read(S, X)
    answers:
      - X: onto(a, b)
    iso: 8.11.9.1

  - id: stream_state/position-in-a-binary-stream
    files:
      in.txt: |
        pqr
    goal: open('in.txt', read, S, [type(binary), reposition(true)]), get_byte(S, _), stream_property(S, position(P)), get_byte(S, _), peek_byte(S, _), set_stream_position(S, P), get_byte(S, X)
    answers: [{X: 113}]
    iso: 8.11.9.1

  - id: stream_state/repositioning-by-alias
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source), reposition(true)]), stream_property(S, position(P)), get_char(source, _), set_stream_position(source, P), get_char(S, X)
    answers: [{X: p}]
    iso: 8.11.9.1

  - id: stream_state/output-overwrites-at-a-position
    goal: |-
      open('out.bin', write, S, [type(binary), reposition(true)]), put_byte(S, 1), stream_property(S, position(P)), put_byte(S, 2), put_byte(S, 3),
      set_stream_position(S, P), put_byte(S, 9), close(S),
      open('out.bin', read, R, [type(binary)]), get_byte(R, A), get_byte(R, B), get_byte(R, C)
    answers: [{A: 1, B: 9, C: 3}]
    iso: 8.11.9.1

  - id: stream_state/alias-and-stream-share-the-place
    files:
      in.txt: |
        pqr
    goal: open('in.txt', read, S, [alias(source)]), get_char(source, A), peek_char(S, B), get_char(source, C), get_char(S, D)
    answers: [{A: p, B: q, C: q, D: r}]
    iso: 7.10.2.2

  - id: stream_state/two-aliases
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(first_name), alias(second_name)]), get_char(first_name, A), get_char(second_name, B)
    one_of:
      - answers: [{A: p, B: q}]
      - catch: error(existence_error(stream, first_name), _)
      - catch: error(domain_error(stream_or_alias, first_name), _)
    iso: 7.10.2.2
    note: A stream may have several aliases (7.10.2.2). It is disputed whether two such options contradict each other, so that only the last counts.

  - id: stream_state/alias-finds-its-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), stream_property(T, alias(source)), T == S
    succeeds: true
    iso: 7.10.2.2

  - id: stream_state/closed-alias-is-not-listed
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), close(S), stream_property(_, alias(source))
    fails: true
    iso: 7.10.2.2

  - id: stream_state/current-input-set-by-alias-is-the-stream-term
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), set_input(source), current_input(T), T == S
    succeeds: true
    iso: 8.11.3.1

  - id: stream_state/refused-alias-stays-with-its-stream
    files:
      in.txt: |
        pq
      other.txt: |
        z
    goal: open('in.txt', read, _, [alias(source)]), catch(open('other.txt', read, _, [alias(source)]), error(permission_error(_, _, _), _), true), get_char(source, X)
    answers: [{X: p}]
    iso: 7.10.2.2

  - id: stream_state/failed-open-leaves-the-alias-free
    files:
      in.txt: |
        pq
    goal: catch(open('absent.txt', read, _, [alias(source)]), error(existence_error(_, _), _), true), open('in.txt', read, _, [alias(source)]), get_char(source, X)
    answers: [{X: p}]
    iso: 7.10.2.2

  - id: stream_state/alias-moves-from-a-sink-to-a-source
    goal: open('out.txt', write, _, [alias(both_ways)]), write(both_ways, 'a.'), nl(both_ways), close(both_ways), open('out.txt', read, _, [alias(both_ways)]), read(both_ways, X)
    answers: [{X: a}]
    iso: 7.10.2.2

  - id: stream_state/current-input-keeps-each-streams-place
    files:
      one.txt: |
        ab
      two.txt: |
        yz
    goal: open('one.txt', read, S), open('two.txt', read, T), set_input(S), get_char(_), peek_char(_), set_input(T), get_char(A), set_input(S), get_char(B)
    answers: [{A: y, B: b}]
    iso: 7.10.2.4

  - id: stream_state/closing-another-stream-keeps-the-current-input
    files:
      one.txt: |
        ab
      two.txt: |
        yz
    goal: open('one.txt', read, S), open('two.txt', read, T), set_input(S), close(T), get_char(X)
    answers: [{X: a}]
    iso: 7.10.2.4

  - id: stream_state/closing-the-current-input-does-not-restore-the-previous
    files:
      one.txt: |
        ab
      two.txt: |
        yz
    goal: open('one.txt', read, S), open('two.txt', read, T), set_input(S), set_input(T), close(T), current_input(C), C \== S, C \== T
    succeeds: true
    iso: 7.10.2.4

  - id: stream_state/closing-the-current-output-by-alias
    goal: open('out.txt', write, _, [alias(sink)]), set_output(sink), write(hidden), close(sink), write(shown)
    succeeds: true
    output: shown
    iso: 7.10.2.4

  - id: stream_state/closing-another-stream-keeps-the-current-output
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('one.txt', write, S), open('two.txt', write, T), set_output(S), close(T), write(a), nl, close(S), contents('one.txt', X)
    answers:
      - X: |-
          [a, '\n']
    output: ""
    iso: 7.10.2.4

  - id: stream_state/standard-output-while-another-is-current
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), set_output(S), write(user_output, shown), write(a), nl, close(S), contents('out.txt', X)
    answers:
      - X: |-
          [a, '\n']
    output: shown
    iso: 7.10.2.4

  - id: stream_state/current-output-survives-backtracking
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), (set_output(S), fail ; write(a)), nl, close(S), contents('out.txt', X)
    answers:
      - X: |-
          [a, '\n']
    output: ""
    iso: 7.10.2.4

  - id: stream_state/current-output-survives-an-error
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), set_output(S), catch(atom_length(_, _), _, true), write(a), nl, close(S), contents('out.txt', X)
    answers:
      - X: |-
          [a, '\n']
    output: ""
    iso: 7.10.2.4

  - id: stream_state/refused-set-output-keeps-the-current-output
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch(set_output(S), error(permission_error(_, _, _), _), true), write(shown)
    succeeds: true
    output: shown
    iso: 7.10.2.4

  - id: stream_state/refused-write-to-a-stream-keeps-the-current-output
    goal: open('out.txt', write, S), catch(write_term(S, a, [colour(red)]), error(domain_error(_, _), _), true), write(shown)
    succeeds: true
    output: shown
    iso: 7.10.2.4

  - id: stream_state/faulty-read-from-a-stream-keeps-the-current-input
    files:
      in.txt: |
        a b. wrong.
    input: |
      right.
    goal: open('in.txt', read, S), catch(read(S, _), error(syntax_error(_), _), true), read(X)
    answers: [{X: right}]
    iso: 7.10.2.4

  - id: stream_state/append-keeps-the-old-text
    files:
      log.txt: |
        a
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('log.txt', append, S), write(S, b), nl(S), close(S), contents('log.txt', X)
    answers:
      - X: |-
          [a, '\n', b, '\n']
    iso: 7.10.1.1

  - id: stream_state/append-creates-the-file
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('log.txt', append, S), write(S, b), nl(S), close(S), contents('log.txt', X)
    answers:
      - X: |-
          [b, '\n']
    iso: 7.10.1.1

  - id: stream_state/append-of-nothing-changes-nothing
    files:
      log.txt: |
        a
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('log.txt', append, S), close(S), contents('log.txt', X)
    answers:
      - X: |-
          [a, '\n']
    iso: 7.10.1.1

  - id: stream_state/append-of-bytes
    goal: |-
      open('log.bin', write, W, [type(binary)]), put_byte(W, 255), close(W), open('log.bin', append, S, [type(binary)]), put_byte(S, 13), put_byte(S, 10), close(S),
      open('log.bin', read, R, [type(binary)]), get_byte(R, A), get_byte(R, B), get_byte(R, C)
    answers: [{A: 255, B: 13, C: 10}]
    iso: 7.10.1.1

  - id: stream_state/append-stream-reports-its-mode
    goal: open('log.txt', append, S), stream_property(S, output), \+ stream_property(S, input), stream_property(S, mode(X))
    answers: [{X: append}]
    iso: 7.10.2.13

  - id: stream_state/write-empties-the-file
    files:
      log.txt: |
        a long line
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('log.txt', write, S), write(S, b), nl(S), close(S), contents('log.txt', X)
    answers:
      - X: |-
          [b, '\n']
    iso: 7.10.1.1

  - id: stream_state/write-of-nothing-empties-the-file
    files:
      log.txt: |
        a
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('log.txt', write, S), close(S), contents('log.txt', X)
    answers:
      - X: |-
          []
    iso: 7.10.1.1

  - id: stream_state/refused-open-does-not-empty-the-file
    files:
      log.txt: |
        a
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: catch((open('log.txt', write, _, [colour(red)]), fail), error(domain_error(_, _), _), true), contents('log.txt', X)
    answers:
      - X: |-
          [a, '\n']
    iso: 8.11.5.3

  - id: stream_state/refused-alias-does-not-empty-the-file
    files:
      log.txt: |
        a
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, _, [alias(sink)]), catch((open('log.txt', write, _, [alias(sink)]), fail), error(permission_error(_, _, _), _), true), contents('log.txt', X)
    answers:
      - X: |-
          [a, '\n']
    iso: 8.11.5.3

  - id: stream_state/refused-output-writes-nothing
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), put_char(S, a), catch(put_char(S, f(b)), error(type_error(_, _), _), true), nl(S), close(S), contents('out.txt', X)
    answers:
      - X: |-
          [a, '\n']
    iso: 8.12.3.3

  - id: stream_state/kinds-of-output-keep-their-order
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), put_char(S, a), write(S, b), put_code(S, 0'c), flush_output(S), writeq(S, d), write_canonical(S, e), nl(S), close(S), contents('out.txt', X)
    answers:
      - X: |-
          [a, b, c, d, e, '\n']
    iso: 7.10.2.6

  - id: stream_state/two-sinks-are-written-in-turn
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('one.txt', write, S), open('two.txt', write, T), write(S, a), write(T, y), write(S, b), write(T, z), nl(S), nl(T), close(T), close(S), contents('one.txt', A), contents('two.txt', B)
    answers:
      - A: |-
          [a, b, '\n']
        B: |-
          [y, z, '\n']
    iso: 7.10.2.6

  - id: stream_state/forced-close-keeps-the-output
    program: |
      contents(File, Cs) :- open(File, read, S), rest_of(S, Cs), close(S).
      rest_of(S, Cs) :- get_char(S, C), (C == end_of_file -> Cs = [] ; Cs = [C|Ds], rest_of(S, Ds)).
    goal: open('out.txt', write, S), write(S, a), nl(S), close(S, [force(true)]), contents('out.txt', X)
    answers:
      - X: |-
          [a, '\n']
    iso: 8.11.6.1

  - id: stream_state/streams-are-closed-while-being-listed
    goal: open('one.txt', write, S), open('two.txt', write, T), findall(x, (stream_property(U, mode(write)), (U == S ; U == T), close(U)), X)
    answers:
      - X: |-
          [x, x]
    iso: 8.11.8.1

  - id: stream_state/stream-term-survives-the-database
    files:
      in.txt: |
        pq
    goal: (open('in.txt', read, S), assertz(held(S)), fail ; held(T)), findall(T, true, [U]), get_char(U, X)
    answers: [{X: p}]
    iso: 7.10.2.1

  - id: stream_state/many-streams-one-after-another
    files:
      in.txt: |
        pq
    program: |
      cycle(0) :- !.
      cycle(N) :- open('in.txt', read, S), get_char(S, p), close(S), M is N - 1, cycle(M).
    goal: cycle(300)
    succeeds: true
    iso: 8.11.6.1
