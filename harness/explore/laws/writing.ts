// A term that is written with quotes reads back as itself, whatever the operators are.
import { OperatorTable, type Specifier } from '../../../terms/operators.js';
import { Compound, EMPTY_LIST, LIST_CELL, type Term, Var, compound, isCompound, list } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { formatAtom, formatNumber } from '../../../terms/writer.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import type { Candidate } from '../candidate.js';
import { withOneSimpler } from '../one-simpler.js';
import { lawCandidate, writtenAndRead } from './law.js';

interface Definition {
  priority: number;
  specifier: Specifier;
  name: string;
}

interface Writing {
  term: Term;
  definitions: Definition[];
  writer: 'writeq' | 'write_canonical';
}

/** No system has these as operators. After a digit, `b` and `e` can pass for a part of the number. */
const NEW_NAMES = ['o', 'b', 'e', '@@', '&&', 'A b'];
const PRIORITIES = [1, 9, 199, 200, 200, 201, 400, 500, 700, 700, 999, 1000, 1001, 1100, 1200];
const SPECIFIERS: readonly Specifier[] = ['fy', 'fx', 'xf', 'yf', 'xfx', 'xfy', 'yfx'];
const PREFIX = words(String.raw`- - - + \ \+ :- ?-`);
const INFIX = words(String.raw`- - + * / ^ ** = is mod rem , , ; -> :- =..`);
const NUMBERS = [0n, 1n, 1n, -1n, -1n, 1.5, -1.5];
const ATOMS = ['a', 'a', 'A', '', 'a b', "'", '\\', '\n', '.', '/*', '%', '_', '1', '!', '|', '[]', '{}', '#~'];

const STANDARD = OperatorTable.standard();
const VARIABLE = new Var();

function arityOf({ specifier }: Definition): number {
  return specifier.length - 1;
}

function drawDefinitions(random: Random): Definition[] {
  const definitions: Definition[] = [];
  for (let count = random(4); count > 0; count--) {
    const [priority, specifier] = [pick(PRIORITIES, random), pick(SPECIFIERS, random)];
    const drawn = { priority, specifier, name: pick(NEW_NAMES, random) };
    // A name can be both prefix and infix. The other pairs are forbidden, or make a text ambiguous.
    const clashes = (other: Definition): boolean =>
      other.name === drawn.name && !/^(?:f. .f.|.f. f.)$/.test(`${other.specifier} ${specifier}`);
    if (!definitions.some(clashes)) definitions.push(drawn);
  }
  return definitions;
}

function drawTerm(definitions: Definition[], depth: number, random: Random): Term {
  const own = definitions.length > 0 && random(2) === 0 ? pick(definitions, random) : undefined;
  const inner = (): Term => drawTerm(definitions, depth - 1 - random(2), random);
  if (depth <= 0) {
    const operator = own?.name ?? pick([...PREFIX, ...INFIX], random);
    const [atom, number] = [pick(ATOMS, random), pick(NUMBERS, random)];
    return pick<Term>(['a', atom, atom, number, number, number, operator, operator, VARIABLE], random);
  }
  if (own) return new Compound(own.name, Array.from({ length: arityOf(own) }, inner));
  const prefix = (): Term => compound(pick(PREFIX, random), inner());
  const infix = (): Term => compound(pick(INFIX, random), inner(), inner());
  const others = [
    () => compound(pick(['f', 'A', '*', ';'], random), inner()),
    () => compound(pick(['f', '\\+'], random), inner(), inner()),
    () => compound('{}', inner()),
    () => list([inner()], random(2) === 0 ? EMPTY_LIST : inner()),
  ];
  return pick([prefix, prefix, prefix, infix, infix, infix, infix, ...others], random)();
}

function isOperator(name: string, definitions: Definition[]): boolean {
  return STANDARD.isOperator(name) || name === '|' || definitions.some((one) => one.name === name);
}

/** Functional notation, which leaves a reader nothing to decide. */
function plainText(term: Term): string {
  if (term instanceof Var) return 'V';
  if (typeof term === 'string') return isOperator(term, []) ? `(${formatAtom(term)})` : formatAtom(term);
  if (!(term instanceof Compound)) return formatNumber(term);
  const args = term.args.map(plainText);
  if (isCompound(term, '{}', 1)) return `{${args[0]}}`;
  if (isCompound(term, LIST_CELL, 2)) return term.args[1] === EMPTY_LIST ? `[${args[0]}]` : `[${args.join('|')}]`;
  return `${formatAtom(term.name)}(${args.join(', ')})`;
}

/** The rules of writing that a subterm calls for. */
function traitsOf(term: Term, definitions: Definition[]): string[] {
  if (term instanceof Var) return ['variable'];
  if (typeof term === 'bigint' || typeof term === 'number') return term < 0 ? ['number', 'negative'] : ['number'];
  const name = typeof term === 'string' ? term : term.name;
  const quoting = formatAtom(name) === name || name === ',' ? [] : ['quoted'];
  if (typeof term === 'string') {
    return isOperator(term, definitions) ? ['operator as an atom'] : /^[a-z]/.test(term) ? [] : ['other atom'];
  }
  if (isCompound(term, LIST_CELL, 2)) return ['list'];
  if (isCompound(term, '{}', 1)) return ['curly'];
  const arity = term.args.length;
  const own = definitions.find((one) => one.name === name && arityOf(one) === arity);
  if (!own && !(arity === 1 ? STANDARD.prefix(name) : STANDARD.infix(name))) return ['arguments', ...quoting];
  return [arity === 2 ? 'infix' : own?.specifier.endsWith('f') ? 'postfix' : 'prefix', ...quoting];
}

function simplerTerms(term: Term): Term[] {
  if (!(term instanceof Compound)) return ['a', 1n, ...(typeof term === 'string' ? ['-'] : [-1n])];
  const { name, args } = term;
  return [
    'a',
    ...args,
    ...['f', '-'].map((other) => new Compound(other, args)),
    ...withOneSimpler(args, simplerTerms).map((others) => new Compound(name, others)),
  ];
}

function writingCandidate(writing: Writing): Candidate {
  const { term, definitions, writer } = writing;
  const parts = [...subterms(term)];
  const declaration = ({ priority, specifier, name }: Definition): string =>
    `op(${priority}, ${specifier}, ${formatAtom(name)})`;
  const traits = parts.flatMap((part) => traitsOf(part, definitions));
  return lawCandidate('writing', {
    goal: [...definitions.map(declaration), writtenAndRead(writer, plainText(term), 'T')].join(', '),
    undo: definitions.map((one) => declaration({ ...one, priority: 0 })).join(', ') || undefined,
    answers: [{ T: term }],
    iso: '7.10.5',
    basis: `What ${writer}/2 writes must read back as the same term.`,
    size: 3 * (parts.length + definitions.length) + traits.length,
    traits: [...new Set(traits), ...(writer === 'writeq' ? [] : [writer])],
    simpler: () =>
      [
        ...simplerTerms(term).map((other) => ({ term: other })),
        ...definitions.map((_, at) => ({ definitions: definitions.toSpliced(at, 1) })),
        { writer: 'writeq' as const },
      ].map((change) => writingCandidate({ ...writing, ...change })),
  });
}

export function drawWritingCandidate(random: Random): Candidate {
  const definitions = drawDefinitions(random);
  const term = drawTerm(definitions, 1 + random(3), random);
  return writingCandidate({ term, definitions, writer: random(8) === 0 ? 'write_canonical' : 'writeq' });
}
