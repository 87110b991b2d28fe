cases:
  - id: streams/alias-ends-with-its-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), close(S), get_char(source, _)
    one_of:
      - catch: error(existence_error(stream, source), _)
      - catch: error(domain_error(stream_or_alias, source), _)
    iso: 7.10.2.2

  - id: streams/closing-the-alias-closes-the-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), close(source), get_char(S, _)
    catch: error(existence_error(stream, _), _)
    iso: 7.10.2.2

  - id: streams/alias-is-free-after-close
    files:
      in.txt: |
        pq
      terms.txt: |
        first(1).
        second(2).
    goal: open('in.txt', read, _, [alias(source)]), close(source), open('terms.txt', read, _, [alias(source)]), read(source, T)
    answers:
      - T: first(1)
    iso: 7.10.2.2

  - id: streams/file-name-is-no-alias
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, _), get_char('in.txt', _)
    one_of:
      - catch: error(existence_error(stream, 'in.txt'), _)
      - catch: error(domain_error(stream_or_alias, 'in.txt'), _)
    iso: 7.10.2.2

  - id: streams/stream-term-is-no-atom
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S, [alias(source)]), nonvar(S), \+ atom(S)
    succeeds: true
    iso: 7.10.2.1

  - id: streams/backtracking-does-not-close
    files:
      in.txt: |
        pq
    goal: (open('in.txt', read, _, [alias(source)]), fail ; get_char(source, C))
    answers:
      - C: p
    iso: 7.10.2

  - id: streams/throw-does-not-close
    files:
      in.txt: |
        pq
    goal: catch((open('in.txt', read, _, [alias(source)]), throw(out)), out, true), get_char(source, C)
    answers:
      - C: p
    iso: 7.10.2

  - id: streams/throw-does-not-restore-current-input
    files:
      in.txt: |
        pq
    input: |
      k
    goal: catch((open('in.txt', read, S), set_input(S), throw(out)), out, true), get_char(C)
    answers:
      - C: p
    iso: 7.10.2

  - id: streams/backtracking-does-not-reopen
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), (close(S), fail ; get_char(S, _))
    catch: error(existence_error(stream, _), _)
    iso: 7.10.2

  - id: streams/stream-term-survives-a-throw
    files:
      in.txt: |
        pq
    goal: catch((open('in.txt', read, S), throw(held(S))), held(H), true), get_char(H, C)
    answers:
      - C: p
    iso: 7.10.2

  - id: streams/culprit-of-wrong-direction-is-the-stream-term
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch(put_char(S, z), error(permission_error(output, stream, C), _), true), C == S
    succeeds: true
    iso: 7.10.2

  - id: streams/culprit-of-closed-stream-is-the-stream-term
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S), catch(get_char(S, _), error(existence_error(stream, C), _), true), C == S
    succeeds: true
    iso: 7.10.2

  - id: streams/culprit-for-current-input-is-its-stream-term
    files:
      empty.txt: ""
    goal: open('empty.txt', read, S, [eof_action(error)]), set_input(S), get_char(_), catch(get_char(_), error(permission_error(input, past_end_of_stream, C), _), true), (C == S -> true ; C == current_input_stream)
    succeeds: true
    iso: 7.10.2
    note: The culprit is the stream term of the current input. GNU Prolog gives the atom current_input_stream on purpose, which 7.10.2.5 may allow.

  - id: streams/standard-input-is-text
    goal: peek_byte(user_input, _)
    catch: error(permission_error(input, text_stream, user_input), _)
    iso: 7.10.2.3
