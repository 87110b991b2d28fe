cases:
  - id: char_code/null
    goal: char_code(C, 0), atom_length(C, N), char_code(C, X)
    answers: [{N: 1, X: 0}]
    requires: {null_character: true}
    iso: 8.16.6

  - id: atom_length/null-does-not-end-the-atom
    goal: atom_length('a\x0\b\x0\', N)
    answers: [{N: 4}]
    requires: {null_character: true}
    iso: 8.16.1

  - id: atom_codes/null-in-every-place
    goal: atom_codes('\x0\a\x0\b\x0\', L)
    answers:
      - L: |-
          [0, 97, 0, 98, 0]
    requires: {null_character: true}
    iso: 8.16.5

  - id: atom_codes/builds-an-atom-with-null
    goal: atom_codes(A, [97, 0, 98])
    answers:
      - A: |-
          'a\x0\b'
    requires: {null_character: true}
    iso: 8.16.5

  - id: atom_chars/null-in-every-place
    goal: atom_chars('\x0\a\x0\b\x0\', L)
    answers:
      - L: |-
          ['\x0\', a, '\x0\', b, '\x0\']
    requires: {null_character: true}
    iso: 8.16.4

  - id: atom_chars/builds-an-atom-with-null
    goal: atom_chars(A, [a, '\x0\', b, '\x0\']), atom_length(A, N)
    answers:
      - A: |-
          'a\x0\b\x0\'
        N: 4
    requires: {null_character: true}
    iso: 8.16.4

  - id: atom_concat/joins-across-null
    goal: atom_concat('a\x0\', '\x0\b', A)
    answers:
      - A: |-
          'a\x0\\x0\b'
    requires: {null_character: true}
    iso: 8.16.2

  - id: atom_concat/splits-around-null
    goal: atom_concat(X, Y, 'a\x0\b')
    answers:
      - X: |-
          ''
        Y: |-
          'a\x0\b'
      - X: a
        Y: |-
          '\x0\b'
      - X: |-
          'a\x0\'
        Y: b
      - X: |-
          'a\x0\b'
        Y: |-
          ''
    requires: {null_character: true}
    iso: 8.16.2

  - id: sub_atom/search-beyond-null
    goal: sub_atom('a\x0\a', B, L, A, a)
    answers: [{B: 0, L: 1, A: 2}, {B: 2, L: 1, A: 0}]
    requires: {null_character: true}
    iso: 8.16.3

  - id: sub_atom/search-for-null
    goal: sub_atom('a\x0\b\x0\', B, L, A, '\x0\')
    answers: [{B: 1, L: 1, A: 2}, {B: 3, L: 1, A: 0}]
    requires: {null_character: true}
    iso: 8.16.3

  - id: sub_atom/part-that-holds-null
    goal: sub_atom('xa\x0\by', 1, 3, A, S)
    answers:
      - A: 1
        S: |-
          'a\x0\b'
    requires: {null_character: true}
    iso: 8.16.3

  - id: term_order/atoms-differ-after-null
    goal: |-
      'a\x0\b' @< 'a\x0\c', a @< 'a\x0\', '' @< '\x0\'
    succeeds: true
    requires: {null_character: true}
    iso: 7.2.4

  - id: unify/atoms-differ-after-null
    goal: |-
      'a\x0\b' = 'a\x0\c' ; a = 'a\x0\' ; '' = '\x0\'
    fails: true
    requires: {null_character: true}
    iso: 8.2.1

  - id: assertz/keys-differ-after-null
    goal: assertz(key(a, 1)), assertz(key('a\x0\b', 2)), assertz(key('a\x0\c', 3)), key('a\x0\b', X)
    answers: [{X: 2}]
    requires: {null_character: true}
    iso: 8.9.2

  - id: number_codes/null-does-not-end-the-number
    goal: number_codes(_, [52, 0, 55])
    catch: error(syntax_error(_), _)
    requires: {null_character: true}
    iso: 8.16.8.3

  - id: number_chars/trailing-null
    goal: number_chars(_, ['4', '\x0\'])
    catch: error(syntax_error(_), _)
    requires: {null_character: true}
    iso: 8.16.7.3

  - id: integers/character-code-of-null
    goal: X = 0'\0\, number_chars(Y, ['0', '\'', '\\', '0', '\\'])
    answers: [{X: 0, Y: 0}]
    requires: {null_character: true}
    iso: 6.4.4

  - id: double-quotes/codes-hold-null
    input: |
      "a\0\b".
    goal: set_prolog_flag(double_quotes, codes), read(T)
    answers:
      - T: |-
          [97, 0, 98]
    requires: {null_character: true}
    iso: 6.4.6

  - id: double-quotes/chars-hold-null
    input: |
      "a\0\b".
    goal: set_prolog_flag(double_quotes, chars), read(T), T = [_|U], U = [_|V]
    answers:
      - T: |-
          [a, '\x0\', b]
        V: |-
          [b]
    requires: {null_character: true}
    iso: 6.4.6

  - id: writeq/null-reads-back
    goal: open(f, write, W), writeq(W, f('a\x0\b', '\x0\')), write(W, ' .\n'), close(W), open(f, read, R), read(R, T)
    answers:
      - T: f('a\x0\b', '\x0\')
    requires: {null_character: true}
    iso: 7.10.5

  - id: write/null-does-not-end-the-atom
    program: |
      bytes(R, L) :- get_byte(R, B), (B =:= -1 -> L = [] ; L = [B|T], bytes(R, T)).
    goal: open(f, write, W), write(W, 'a\x0\b'), close(W), open(f, read, R, [type(binary)]), bytes(R, L)
    answers:
      - L: |-
          [97, 0, 98]
    requires: {null_character: true}
    iso: 7.10.5

  - id: put_char/null
    program: |
      bytes(R, L) :- get_byte(R, B), (B =:= -1 -> L = [] ; L = [B|T], bytes(R, T)).
    goal: |-
      open(f, write, W), put_char(W, '\x0\'), put_code(W, 0), close(W), open(f, read, R, [type(binary)]), bytes(R, L)
    one_of:
      - answers:
          - L: |-
              [0, 0]
      - catch: error(representation_error(_), _)
      - succeeds: true
    requires: {null_character: true}
    iso: 8.12.3
    note: What a text stream does with a control character is implementation defined (7.10.2.6), so only a crash, a failure or another error is wrong.

  - id: get_char/null-is-not-the-end
    goal: |-
      open(f, write, W, [type(binary)]), put_byte(W, 0), put_byte(W, 107), close(W), open(f, read, R), peek_char(R, X),
      get_char(R, X), get_char(R, Y)
    one_of:
      - answers:
          - X: |-
              '\x0\'
            Y: k
      - catch: error(representation_error(character), _)
    requires: {null_character: true}
    iso: 8.12.1
    note: Disputed. An example of the standard has a null on a stream as an entity that is no character.

  - id: get_code/null-is-not-the-end
    goal: |-
      open(f, write, W, [type(binary)]), put_byte(W, 0), put_byte(W, 107), close(W), open(f, read, R), peek_code(R, X),
      get_code(R, X), get_code(R, Y)
    one_of:
      - answers: [{X: 0, Y: 107}]
      - catch: error(representation_error(character), _)
    requires: {null_character: true}
    iso: 8.12.1
    note: Disputed. An example of the standard has a null on a stream as an entity that is no character.
