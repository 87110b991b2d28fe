// What a goal needs before the call under test: streams, files and clauses.
import { type Term, isCompound } from '../../../terms/term.js';

export interface Fixture {
  /** Goals that bind `variable`. */
  setUp: string;
  variable: 'S' | 'P';
  direction?: 'input' | 'output';
  type?: 'text' | 'binary';
  state?: 'closed' | 'past-end' | 'unreadable';
}

/** The files in a case's folder. */
const FILES: Readonly<Record<string, string>> = {
  'in.txt': 'f(X, Y, X).\n',
  'empty.txt': '',
  'bad.txt': 'f(.\n',
};

/** Those that a goal names. */
export function filesFor(goal: string): Record<string, string> | undefined {
  const files = Object.entries(FILES).filter(([name]) => goal.includes(`'${name}'`));
  return files.length > 0 ? Object.fromEntries(files) : undefined;
}

/** Every system that is known holds an integer of this size. */
export const SMALL_INTEGER = 2n ** 26n;

/** A name that no file has at first. Goals open no other files than this and those above. */
export const NEW_FILE = 'new.txt';

export const CLAUSES = 'assertz(p(1)), assertz(p(2))';

function opened(file: string, type: 'text' | 'binary', state?: Fixture['state']): Fixture {
  const direction = file === NEW_FILE ? 'output' : 'input';
  const options = [type === 'binary' ? 'type(binary)' : [], state === 'past-end' ? 'eof_action(error)' : []].flat();
  const rest = options.length > 0 ? `, [${options.join(', ')}]` : '';
  const goals = [`open('${file}', ${direction === 'input' ? 'read' : 'write'}, S${rest})`];
  if (state === 'closed') goals.push('close(S)');
  if (state === 'past-end') goals.push(`get_${type === 'text' ? 'char' : 'byte'}(S, _)`);
  return { setUp: goals.join(', '), variable: 'S', direction, type, state };
}

const FIXTURES: Readonly<Record<string, Fixture>> = {
  text_input: opened('in.txt', 'text'),
  binary_input: opened('in.txt', 'binary'),
  text_output: opened(NEW_FILE, 'text'),
  binary_output: opened(NEW_FILE, 'binary'),
  text_at_end: opened('empty.txt', 'text'),
  binary_at_end: opened('empty.txt', 'binary'),
  text_past_end: opened('empty.txt', 'text', 'past-end'),
  binary_past_end: opened('empty.txt', 'binary', 'past-end'),
  closed_input: opened('in.txt', 'text', 'closed'),
  closed_output: opened(NEW_FILE, 'text', 'closed'),
  unreadable: opened('bad.txt', 'text', 'unreadable'),
  position: { setUp: "open('in.txt', read, R, [reposition(true)]), stream_property(R, position(P))", variable: 'P' },
};

/** Samples that stand for the fixtures that `accepts` picks. */
export function fixtureSamples(accepts: (fixture: Fixture) => boolean): string[] {
  return Object.entries(FIXTURES).flatMap(([name, fixture]) => (accepts(fixture) ? `fixture(${name})` : []));
}

export function fixtureOf(term: Term): Fixture | undefined {
  return isCompound(term, 'fixture', 1) ? FIXTURES[term.args[0] as string] : undefined;
}
