cases:
  - id: close/unbound-stream
    goal: close(_)
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/compound-is-no-stream
    goal: close(not_a(stream))
    catch: error(domain_error(stream_or_alias, not_a(stream)), _)
    iso: 8.11.6.3

  - id: close/unknown-alias
    goal: close(nowhere)
    one_of:
      - catch: error(existence_error(stream, nowhere), _)
      - catch: error(domain_error(stream_or_alias, nowhere), _)
    iso: 8.11.6.3

  - id: close/closed-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S), close(S)
    catch: error(existence_error(stream, _), _)
    iso: 8.11.6.3

  - id: close/with-options-unbound-stream
    goal: close(_, [])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/with-options-compound-is-no-stream
    goal: close(not_a(stream), [])
    catch: error(domain_error(stream_or_alias, not_a(stream)), _)
    iso: 8.11.6.3

  - id: close/with-options-unknown-alias
    goal: close(nowhere, [])
    one_of:
      - catch: error(existence_error(stream, nowhere), _)
      - catch: error(domain_error(stream_or_alias, nowhere), _)
    iso: 8.11.6.3

  - id: close/with-options-closed-stream
    goal: open('out.txt', write, S), close(S), close(S, [force(false)])
    catch: error(existence_error(stream, _), _)
    iso: 8.11.6.3

  - id: close/float-is-no-stream
    goal: close(2.5)
    catch: error(domain_error(stream_or_alias, 2.5), _)
    iso: 8.11.6.3

  - id: close/force-does-not-excuse-unbound-stream
    goal: close(_, [force(true)])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/force-does-not-excuse-closed-stream
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S), close(S, [force(true)])
    catch: error(existence_error(stream, _), _)
    iso: 8.11.6.3

  - id: close/unbound-options
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, _)
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/partial-options
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(false)|_])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/unbound-option
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [_])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/unbound-later-option
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(false), _])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3

  - id: close/unbound-force
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(_)])
    catch: error(instantiation_error, _)
    iso: 8.11.6.3
    since: cor3

  - id: close/options-are-an-atom
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, force)
    catch: error(type_error(list, force), _)
    iso: 8.11.6.3

  - id: close/option-outside-a-list
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, force(true))
    catch: error(type_error(list, force(true)), _)
    iso: 8.11.6.3

  - id: close/options-with-improper-tail
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(false)|rest])
    catch: error(type_error(list, [force(false)|rest]), _)
    iso: 8.11.6.3

  - id: close/atom-as-option
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [gently])
    catch: error(domain_error(close_option, gently), _)
    iso: 8.11.6.3

  - id: close/number-as-option
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [3])
    catch: error(domain_error(close_option, 3), _)
    iso: 8.11.6.3

  - id: close/stream-option-is-no-close-option
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [type(text)])
    catch: error(domain_error(close_option, type(text)), _)
    iso: 8.11.6.3

  - id: close/force-is-not-boolean
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(maybe)])
    catch: error(domain_error(close_option, force(maybe)), _)
    iso: 8.11.6.3

  - id: close/option-of-wrong-arity
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), close(S, [force(true, true)])
    catch: error(domain_error(close_option, force(true, true)), _)
    iso: 8.11.6.3

  - id: close/bad-option-on-standard-stream
    goal: close(user_input, [gently])
    catch: error(domain_error(close_option, gently), _)
    iso: 8.11.6.3

  - id: close/bad-option-leaves-stream-open
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), catch(close(S, [force(maybe)]), error(E, _), E \= existence_error(procedure, _)), get_char(S, C)
    answers:
      - C: p
    iso: 8.11.6

  - id: close/forced-close-of-open-stream
    goal: open('out.txt', write, S), close(S, [force(true)])
    succeeds: true
    iso: 8.11.6

  - id: close/standard-output-stays-open
    goal: close(user_output), write(user_output, alive)
    succeeds: true
    output: alive
    iso: 8.11.6

  - id: close/standard-input-stays-open
    goal: close(user_input), stream_property(_, alias(user_input))
    succeeds: true
    iso: 8.11.6

  - id: close/current-output-reverts
    goal: open('out.txt', write, S), set_output(S), close(S), write(back)
    succeeds: true
    output: back
    iso: 8.11.6

  - id: close/current-input-reverts
    files:
      in.txt: |
        pq
    goal: open('in.txt', read, S), set_input(S), close(S), current_input(C), stream_property(C, alias(user_input))
    succeeds: true
    iso: 8.11.6

  - id: close/force-turned-off
    goal: open('out.txt', write, Sink), put_char(Sink, k), close(Sink, [force(false)])
    succeeds: true
    iso: 8.11.6
