// 8.11 to 8.14.2 Streams, and input and output
import { type Term, Var, indicatorOf, isCallable, isCompound } from '../../../terms/term.js';
import { subterms, termVariables } from '../../../terms/walk.js';
import { termText } from '../../input/term-text.js';
import {
  type Fault,
  UNBOUND,
  UNCHARTED,
  domainFault,
  either,
  fault,
  isVar,
  leftOpen,
  listParts,
  permissionFault,
  since,
  typeFault,
  when,
} from '../arguments/faults.js';
import { type Fixture, NEW_FILE, fixtureOf, fixtureSamples } from '../arguments/fixtures.js';
import { anyOf } from '../arguments/generators.js';
import {
  CHARACTER,
  CODE,
  type Kind,
  bound,
  choice,
  codeFaults,
  integer,
  isCharacter,
  kind,
  properList,
} from '../arguments/kinds.js';
import {
  DOMAIN,
  type Details,
  EXIST,
  type Entry,
  INST,
  PERM,
  REPR,
  type Raised,
  SYNTAX,
  type Settled,
  TYPE,
  UNINST,
  entries,
} from '../entry.js';
import { words } from '../vocabulary/vocabulary.js';

type Stream = Pick<Fixture, 'direction' | 'type' | 'state'>;
/** What a built-in does with its stream. */
type Use = Pick<Fixture, 'direction' | 'type'> & { parses?: boolean };

const ALIASES = new Map<Term, Stream>([
  ['user_input', { direction: 'input', type: 'text' }],
  ['user_output', { direction: 'output', type: 'text' }],
]);
const OF_A_STREAM: Raised[] = [INST, DOMAIN, EXIST];
const NOT_STREAMS = 'no_such f(x) 1.5';

function streamOf(term: Term): Stream | undefined {
  return ALIASES.get(term) ?? fixtureOf(term);
}

/** The form of a stream term is implementation dependent: it may well be an integer. */
function mayBeStreamTerm(term: Term): boolean {
  return typeof term === 'bigint' || termVariables(term).length > 0;
}

/** The culprit is left open, since it may be the alias or the stream term. */
function useFaults({ direction, type, state }: Stream, use: Use): Fault[] {
  if (state === 'closed') return [fault('existence_error', 'stream', new Var())];
  if (use.direction === undefined) return [];
  const reads = use.direction === 'input' && use.type !== undefined;
  return [
    ...when(direction !== use.direction, permissionFault(use.direction, 'stream')),
    ...when(use.type !== undefined && type !== use.type, permissionFault(use.direction, `${type}_stream`)),
    ...when(reads && state === 'past-end', permissionFault('input', 'past_end_of_stream')),
    ...when(use.parses === true && state === 'unreadable', fault('syntax_error', new Var())),
  ];
}

/** With `isCurrent`, only the streams that can be made the current one. */
function stream(use: Use, isCurrent: boolean = false): Kind {
  const isOffered = ({ direction, state }: Stream): boolean =>
    direction !== undefined &&
    (state !== 'unreadable' || use.parses === true) &&
    (!isCurrent || (direction === use.direction && state !== 'closed'));
  const samples = (areValid: boolean): string[] => {
    const fits = (one: Stream): boolean => isOffered(one) && (useFaults(one, use).length === 0) === areValid;
    return [...[...ALIASES].flatMap(([alias, one]) => (fits(one) ? (alias as string) : [])), ...fixtureSamples(fits)];
  };
  const faulty = [...samples(false), ...(isCurrent ? [] : ['_', NOT_STREAMS])];
  return {
    valid: anyOf(...samples(true)),
    faulty: faulty.length > 0 ? anyOf(...faulty) : undefined,
    check(term) {
      const found = streamOf(term);
      if (found) return isOffered(found) ? useFaults(found, use) : [UNCHARTED];
      if (isCurrent) return [UNCHARTED];
      if (isVar(term)) return [UNBOUND];
      const notStream = domainFault('stream_or_alias', term);
      if (typeof term === 'string') return [either(fault('existence_error', 'stream', term), notStream)];
      return [mayBeStreamTerm(term) ? leftOpen('stream-term') : notStream];
    },
  };
}

/** A built-in whose first argument is a stream, and its form for the current stream. */
function onStream(
  heading: string,
  use: Use & Required<Pick<Use, 'direction'>>,
  kinds: Kind[],
  { raises = [], ...more }: Details = {},
): Entry[] {
  // A case says nothing of what the standard input holds.
  const settled = (name: Term, ...args: Term[]): Settled =>
    name === 'user_input' ? 'nothing' : (more.settled?.(name, ...args) ?? 'answers');
  const details = { ...more, settled, writes: use.direction === 'output' && use.type === 'text' };
  return [
    ...entries(heading, [stream(use, true), ...kinds], {
      ...details,
      raises: use.type ? [...raises, PERM] : raises,
      current: use.direction,
    }),
    ...entries(heading, [stream(use), ...kinds], { ...details, raises: [...OF_A_STREAM, ...raises, PERM] }),
  ];
}

/** No system has an option no_such, so refusing it does not depend on extensions (5.5.12). */
function options(domain: string, valid: string, faulty: string, undrawn: Kind['undrawn'] = {}): Kind {
  const known = [...words(valid), ...Object.keys(undrawn)];
  const option = kind(valid, `no_such no_such(true) 1 ${faulty}`, (term) => {
    if (known.includes(termText(term))) return [];
    const invalid = domainFault(domain, term);
    if (!words(`no_such no_such(true) 1 ${faulty}`).includes(termText(term))) return [leftOpen('further-options')];
    return [termVariables(term).length > 0 ? either(UNBOUND, invalid) : invalid];
  });
  const { check, ...generators } = properList(bound(option));
  const repeats = (term: Term): boolean => {
    const names = listParts(term).items.filter(isCallable).map(indicatorOf);
    return new Set(names).size < names.length;
  };
  return {
    ...generators,
    undrawn,
    check: (term) => [...check(term), ...when(repeats(term), leftOpen('repeated-option'))],
  };
}

const STREAM_TERM = kind('fixture(text_input) fixture(binary_output)', `${NOT_STREAMS} user_input`, (term) =>
  fixtureOf(term) ? [] : [mayBeStreamTerm(term) ? leftOpen('stream-term') : domainFault('stream', term)],
);
const PROPERTIES = 'input output mode(read) mode(write) mode(_) type(text) type(binary) type(_)';
const NOT_PROPERTIES = 'no_such no_such(_) 1 mode mode(_,_)';
const PROPERTY = kind(PROPERTIES, NOT_PROPERTIES, (term) =>
  words(NOT_PROPERTIES).includes(termText(term))
    ? [domainFault('stream_property', term)]
    : when(!words(PROPERTIES).includes(termText(term)), leftOpen('further-stream-properties')),
);

/** What else is a source or sink is implementation defined, and no other file may be touched. */
const SOURCE = bound(
  kind(`'in.txt' '${NEW_FILE}'`, 'f(x)', (term) =>
    termText(term) === 'f(x)'
      ? [domainFault('source_sink', term)]
      : when(term !== 'in.txt' && term !== NEW_FILE, leftOpen('further-sources')),
  ),
);
const OPENING: Kind[] = [
  SOURCE,
  bound(choice('io_mode', 'read write append', 'input')),
  {
    valid: anyOf('_'),
    faulty: anyOf('s 1 f(x) []'),
    check: (term) => when(!isVar(term), since('cor2', fault('uninstantiation_error', term))),
  },
];
const OPEN_OPTIONS = options(
  'stream_option',
  'type(text) type(binary) alias(a) eof_action(error) eof_action(eof_code) reposition(false) alias(user_output)',
  'type(no_such) type(1) type(_) alias(1) alias(f(x)) alias(_) eof_action(no_such) reposition(no_such) reposition(_)',
  { 'eof_action(reset)': 'eof_action(error)' },
);

function openConditions(source: Term, mode: Term, _: Term, given: Term = '[]'): Fault[] {
  const taken = listParts(given).items.filter((option) => termText(option) === 'alias(user_output)');
  return [
    ...when(source === NEW_FILE && mode === 'read', fault('existence_error', 'source_sink', source)),
    ...taken.map((option) => permissionFault('open', 'source_sink', option)),
  ];
}

const POSITION: Kind = { valid: anyOf('fixture(position)'), faulty: anyOf('_ no_such'), check: () => [] };

function positionConditions(name: Term, position: Term): Fault[] {
  if (fixtureOf(position)) return [];
  if (!isVar(position) && position !== 'no_such') return [leftOpen('stream-position')];
  // Whether a stream can be repositioned is implementation defined.
  const refusal = when(streamOf(name) !== undefined, permissionFault('reposition', 'stream'));
  return [either(isVar(position) ? UNBOUND : domainFault('stream_position', position), ...refusal)];
}

function byte(type: string, least: bigint): Kind {
  return kind(`102 0 255 ${least}`, `${least - 1n} 256 a 1.0 f(x) []`, (term) =>
    when(typeof term !== 'bigint' || term < least || term > 255n, typeFault(type, term)),
  );
}

const IN_CHARACTER = kind('f a end_of_file', CHARACTER.faulty, (term) =>
  when(term !== 'end_of_file' && !isCharacter(term), typeFault('in_character', term)),
);
const IN_CODE = integer('102 97 -1', '-2 60000000', (code) =>
  code === -1n ? [] : codeFaults(code, 'in_character_code'),
);
const READ = kind('f(_,_,_) f(1,2,1) f(1,2,3) end_of_file a', undefined);
const WRITTEN = kind("a 'A' '' [] {} 1 -1 f(a,'B') [a,b] [a|b] {a} 1+2 (1+2)*3 -a '$VAR'(1) '$VAR'(27)", undefined);

/** Variables and floats are written as the implementation likes, and `'$VAR'` of an atom is a common extension. */
function writtenText(_: Term, term: Term): Settled {
  const isOwn = (part: Term): boolean =>
    isVar(part) || typeof part === 'number' || (isCompound(part, '$VAR', 1) && typeof part.args[0] !== 'bigint');
  return [...subterms(term)].some(isOwn) ? 'nothing' : 'answers';
}

const TEXT_IN = { direction: 'input', type: 'text' } as const;
const TEXT_OUT = { direction: 'output', type: 'text' } as const;
const ANY_STREAM = stream({});
const settledAtEnd = (name: Term): Settled => (fixtureOf(name)?.direction === 'input' ? 'truth' : 'nothing');
const truth = (): Settled => 'truth';

export const STREAMS: Entry[] = [
  ...entries('8.11.1 current_input 8.11.2 current_output', [STREAM_TERM], { raises: [DOMAIN], settled: truth }),
  ...entries('8.11.3 set_input', [stream({ direction: 'input' })], { raises: [...OF_A_STREAM, PERM] }),
  ...entries('8.11.4 set_output', [stream({ direction: 'output' })], { raises: [...OF_A_STREAM, PERM] }),
  ...[OPENING, [...OPENING, OPEN_OPTIONS]].flatMap((kinds) =>
    entries('8.11.5 open', kinds, {
      raises: [INST, [UNINST, 'cor2'], TYPE, DOMAIN, EXIST, PERM],
      conditions: openConditions,
      settled: truth,
    }),
  ),
  ...entries('8.11.6 close', [ANY_STREAM], { raises: OF_A_STREAM }),
  ...entries(
    '8.11.6 close',
    [ANY_STREAM, options('close_option', 'force(true) force(false)', 'force(no_such) force(1) force(_)')],
    { raises: [...OF_A_STREAM, TYPE] },
  ),
  ...onStream('8.11.7 flush_output', { direction: 'output' }, []),
  ...entries('8.11.8 stream_property', [STREAM_TERM, PROPERTY], {
    raises: [DOMAIN],
    settled: (term) => (isVar(term) ? 'nothing' : 'truth'),
  }),
  ...entries('8.11.8 at_end_of_stream', [stream({ direction: 'input' }, true)], {
    current: 'input',
    settled: settledAtEnd,
  }),
  ...entries('8.11.8 at_end_of_stream', [ANY_STREAM], { raises: OF_A_STREAM, settled: settledAtEnd }),
  ...entries('8.11.9 set_stream_position', [ANY_STREAM, POSITION], {
    raises: [...OF_A_STREAM, PERM],
    conditions: positionConditions,
    settled: () => 'nothing',
  }),
  // Which input is not a character is implementation defined, so representation_error(character) is not listed.
  ...onStream('8.12.1 get_char 8.12.2 peek_char', TEXT_IN, [IN_CHARACTER], { raises: [TYPE] }),
  ...onStream('8.12.1 get_code 8.12.2 peek_code', TEXT_IN, [IN_CODE], { raises: [TYPE, REPR] }),
  ...onStream('8.12.3 put_char', TEXT_OUT, [bound(CHARACTER)], { raises: [INST, TYPE] }),
  ...onStream('8.12.3 put_code', TEXT_OUT, [bound(CODE)], { raises: [INST, TYPE, REPR] }),
  ...onStream('8.12.3 nl', TEXT_OUT, []),
  ...onStream('8.13.1 get_byte 8.13.2 peek_byte', { direction: 'input', type: 'binary' }, [byte('in_byte', -1n)], {
    raises: [TYPE],
  }),
  ...onStream('8.13.3 put_byte', { direction: 'output', type: 'binary' }, [bound(byte('byte', 0n))], {
    raises: [INST, TYPE],
  }),
  // A term that breaches max_arity or an integer limit is a representation error, on a processor that has the limit.
  ...onStream('8.14.1 read', { ...TEXT_IN, parses: true }, [READ], { raises: [REPR, SYNTAX] }),
  ...onStream(
    '8.14.1 read_term',
    { ...TEXT_IN, parses: true },
    [READ, options('read_option', 'variables(_) variable_names(_) singletons(_)', 'variables(a,b)')],
    { raises: [INST, TYPE, DOMAIN, REPR, SYNTAX] },
  ),
  ...onStream('8.14.2 write writeq write_canonical', TEXT_OUT, [WRITTEN], { settled: writtenText }),
  ...onStream(
    '8.14.2 write_term',
    TEXT_OUT,
    [
      WRITTEN,
      options(
        'write_option',
        'quoted(true) quoted(false) ignore_ops(true) ignore_ops(false) numbervars(true) numbervars(false)',
        'quoted(no_such) quoted(1) quoted(_) ignore_ops(no_such) numbervars(no_such) numbervars(_)',
      ),
    ],
    { raises: [INST, TYPE, DOMAIN], settled: writtenText },
  ),
];
