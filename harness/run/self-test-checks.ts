// What the self-test sends. No goal here asks anything on which systems differ, unless it first finds out by itself.
import type { Trial } from '../../adapters/adapter.js';

export interface Check {
  /** The step of the protocol, as docs/protocol.md names it. */
  step: string;
  what: string;
  /** All solutions are asked for, unless it says otherwise. */
  trial: Partial<Trial> & { goal: string };
  /** The outcome, with terms as a case file writes them. An answer names only the variables that matter. */
  wanted: { answers?: Record<string, string>[]; ball?: string; output?: string; more?: true; unreadable?: true };
  mend: string;
  /** The system may be unable to read the goal, or bind a variable to `lacking`. */
  optional?: true;
  /** It is also sent alone. The others use nothing alone that a batch does not. */
  alone?: true;
  /** Terms that cannot be written down beforehand. */
  holds?: 'streams' | 'text';
  /** Most cases do without this, so its failure is only remarked on. */
  advisory?: true;
}

export const LACKING = 'lacking';

const CALL = 'cb_call/1, which must keep every binding, solution and ball; cb_read/3, which names the variables';
const INTEGERS =
  'cb_put_integer/2, which must write every digit and the sign; cb_view/2, which must fail for an integer';
const ISO_TERMS = 'cb_view/2, which must fail for a term of the standard; cb_plain/2, which must change no term';
const FORKS = 'cb_in_fork/1, which must run its goal in a child process; cb_stream_facts/1 and cb_close_others/1';

/** The goal `Name = Text, ...`, and the answer that it should give. */
function echo(terms: Record<string, string>): Pick<Check, 'trial' | 'wanted'> {
  const goal = Object.entries(terms).map(([name, text]) => `${name} = ${text}`);
  return { trial: { goal: goal.join(', ') }, wanted: { answers: [terms] } };
}

/** A system that reads one of these as a float, or wraps it round, says so. */
function integers(terms: Record<string, string>): Pick<Check, 'trial' | 'wanted' | 'optional'> {
  const goal = Object.entries(terms).map(([name, text]) => {
    const isHeld = `catch((integer(${text}), abs(${text}) mod 1000 =:= ${Number(text.slice(-3))}), _, fail)`;
    return `( ${isHeld} -> ${name} = ${text} ; ${name} = ${LACKING} )`;
  });
  return { trial: { goal: goal.join(', ') }, wanted: { answers: [terms] }, optional: true };
}

const ATOMS = { A: "'a b'", B: "''", C: '[]', D: "'Capital'", E: "'it''s'", F: "'1'", G: "'a\\nb\\\\'", H: '{}' };
const COMPOUNDS = { I: '[a, [b], c|d]', J: '-(1, -(a))', K: "'$VAR'(1)", L: '{a, b}', M: 'f(a, g(b, h(c)), [], e)' };
const SMALL = { N: '0', O: '7', P: '-1', Q: '[10, 255, 65536, -4096]', R: '99999999', S: '123456789', T: '-123456789' };
const MIXED = "f(X, X, _, [-1, 0.15625, 123456789|Y], Y, 'a b')";
const WORD = "open('note.txt', read, S), read(S, X), close(S)";

export const CHECKS: readonly Check[] = [
  {
    step: 'solve',
    what: 'a first solution',
    trial: { goal: '( X = g(1) ; X = late )', solutions: 'first' },
    wanted: { answers: [{ X: 'g(1)' }] },
    mend: CALL,
    alone: true,
  },
  {
    step: 'solve',
    what: 'the copy of a variable',
    trial: { goal: 'copy_term(A, B), B = blue, var(A)' },
    wanted: { answers: [{ B: 'blue' }] },
    mend: CALL,
    alone: true,
  },
  { step: 'solve', what: 'failure', trial: { goal: 'fail' }, wanted: { answers: [] }, mend: CALL },
  {
    step: 'solve',
    what: 'bindings made early and late, and shared variables',
    trial: {
      goal: 'A = f(B), B = g(C), C = 1, functor(D, h, 2), arg(1, D, a), E =.. [box, F], F = red, copy_term(G, H), H = red, I = f(J, K, J), L = K',
    },
    wanted: {
      answers: [
        {
          A: 'f(g(1))',
          B: 'g(1)',
          C: '1',
          D: 'h(a, _)',
          E: 'box(red)',
          G: '_',
          H: 'red',
          I: 'f(J, K, J)',
          J: 'J',
          K: 'K',
          L: 'K',
        },
      ],
    },
    mend: `${CALL}; cb_plain/2, which must keep variables shared or apart as they are`,
    alone: true,
  },
  {
    step: 'solve',
    what: 'a ball',
    trial: { goal: `throw(error(type_error(integer, ${MIXED}), here))` },
    wanted: { ball: `error(type_error(integer, ${MIXED}), here)` },
    mend: `${CALL}; cb_halting/2 and cb_passes/1, which must fail for other balls; ${ISO_TERMS}`,
    alone: true,
  },
  {
    step: 'solve',
    what: 'a goal with a syntax error',
    trial: { goal: 'f(a b' },
    wanted: { unreadable: true },
    mend: 'cb_read/3, which must throw or fail at a syntax error',
  },
  {
    step: 'encode',
    what: 'atoms, compound terms and small integers',
    ...echo({ ...ATOMS, ...COMPOUNDS, ...SMALL }),
    mend: `${ISO_TERMS}; cb_put_integer/2, which writes integers and the codes of names`,
    alone: true,
  },
  {
    step: 'encode',
    what: 'integers of up to 60 bits',
    ...integers({ A: '4294967297', B: '-2147483649', C: '9007199254740993', D: '-576460752303423489' }),
    mend: INTEGERS,
    alone: true,
  },
  {
    step: 'encode',
    what: 'integers beyond 64 bits',
    ...integers({ A: '18446744073709551617', B: '-123456789012345678901234567891' }),
    mend: INTEGERS,
    alone: true,
  },
  {
    step: 'encode',
    what: 'floats',
    trial: {
      goal: `A = 0.15625, B = -2.5, ( float(2.0) -> C = 2.0, D = 0.0 ; C = ${LACKING}, D = C ), U is 1.0/4096/4096/4096/4096/16, ( 1.0 + U > 1.0 -> E is 1.0 + U, F is 1.0/3.0, G is U*U*U*U, H is -1.5/G ; E = ${LACKING}, F = E, G = E, H = E )`,
    },
    wanted: {
      answers: [
        {
          A: '0.15625',
          B: '-2.5',
          C: '2.0',
          D: '0.0',
          E: String(1 + 2 ** -52),
          F: String(1 / 3),
          G: String(2 ** -208),
          H: String(-1.5 * 2 ** 208),
        },
      ],
    },
    mend: 'cb_view/2, which must fail for a float; cb_put_integer/2, which writes its parts',
    optional: true,
    alone: true,
  },
  {
    step: 'encode',
    what: 'text beyond ASCII',
    trial: { goal: "A = 'é€', atom_codes(A, ACodes), B = 'Ã©', atom_codes(B, BCodes), C = '𝄞', atom_codes(C, CCodes)" },
    wanted: { answers: [{ A: "'é€'", B: "'Ã©'", C: "'𝄞'" }] },
    mend: '`bytes` in catchball.yaml, true only if its characters are bytes; cb_view/2; cb_put_integer/2',
    optional: true,
    alone: true,
    holds: 'text',
  },
  {
    step: 'encode',
    what: 'streams',
    trial: { goal: 'current_input(In), current_output(Out), Again = In, Last = after(1)' },
    wanted: { answers: [{ Last: 'after(1)' }] },
    mend: "cb_view/2, which must give each stream a stand-in of its own, such as '$stream'(Number)",
    alone: true,
    holds: 'streams',
  },
  {
    step: 'answers',
    what: 'every solution, and then a ball',
    trial: { goal: '( X = 1 ; X = f(_) ; X = 1 ; throw(last) )' },
    wanted: { answers: [{ X: '1' }, { X: 'f(_)' }, { X: '1' }], ball: 'last' },
    mend: CALL,
    alone: true,
  },
  {
    step: 'answers',
    what: 'the first two of endless solutions',
    trial: { goal: '( X = 1 ; repeat, X = 2 )', answerLimit: 2 },
    wanted: { answers: [{ X: '1' }, { X: '2' }], more: true },
    mend: 'no hook: the driver needs dynamic/1, assertz/1 and retract/1',
  },
  {
    step: 'program',
    what: 'a program',
    trial: { goal: 'smoke(X)', program: 'smoke(rises).\nsmoke(X) :- X = clears.' },
    wanted: { answers: [{ X: 'rises' }, { X: 'clears' }] },
    mend: 'cb_consult/1 or cb_load/2, which must load into the module in which cb_call/1 calls',
    alone: true,
  },
  {
    step: 'program',
    what: 'a program with a syntax error',
    trial: { goal: 'true', program: 'smoke(a b).' },
    wanted: { unreadable: true },
    mend: 'cb_load/2, or `load_errors` in catchball.yaml; until then a `load_error` case fails',
    advisory: true,
  },
  {
    step: 'input',
    what: 'input',
    trial: { goal: 'read(X)', input: 'word.\n' },
    wanted: { answers: [{ X: 'word' }] },
    mend: 'cb_call/1, which must leave the current input as it is',
  },
  {
    step: 'output',
    what: 'output',
    trial: { goal: 'write(word)', captureOutput: true },
    wanted: { answers: [{}], output: 'word' },
    mend: 'cb_put_atom/2, which writes the marks around it',
  },
  {
    step: 'files',
    what: 'a file, and the stream on it',
    trial: { goal: WORD, files: { 'note.txt': 'word.\n' } },
    wanted: { answers: [{ X: 'word' }] },
    mend: 'cb_change_folder/1; cb_view/2, which must give a stream a stand-in',
  },
  {
    step: 'batch',
    what: 'a case that leaves a stream open',
    trial: { goal: "open('left.txt', write, _, [alias(left_open)])" },
    wanted: { answers: [{}] },
    mend: 'cb_change_folder/1',
    advisory: true,
  },
  {
    step: 'batch',
    what: "its neighbour's stream",
    trial: { goal: 'catch((nl(left_open), X = still_open), _, X = gone)' },
    wanted: { answers: [{ X: 'gone' }] },
    mend: FORKS,
  },
  {
    step: 'batch',
    what: 'a case that leaves a clause',
    trial: { goal: 'assertz(left_behind(1))' },
    wanted: { answers: [{}] },
    mend: CALL,
  },
  {
    step: 'batch',
    what: "its neighbour's clause",
    trial: { goal: '( catch(left_behind(_), _, fail) -> X = still_there ; X = gone )' },
    wanted: { answers: [{ X: 'gone' }] },
    mend: FORKS,
  },
];
