import type { Node } from 'yaml';
import type { Answer } from '../../../adapters/adapter.js';
import { LIMITS } from '../../../adapters/limits.js';
import type { Var } from '../../../terms/term.js';
import { isVariableName, scan } from '../../../terms/text/scan.js';
import type { Fields, YamlFile } from '../../input/yaml-file.js';
import type { Expectation } from '../case.js';
import { prologTerm } from './prolog-scalar.js';

const SINGLE_KEYS = ['catch', 'succeeds', 'fails', 'answers', 'halts', 'loops', 'load_error'] as const;
export const EXPECTATION_KEYS = [...SINGLE_KEYS, 'one_of', 'observe'] as const;
export const QUALIFIERS = ['more', 'output'];

export interface Reading {
  /** Undefined when it could not be read itself. */
  goal?: string;
  strings?: 'text';
}

/** The results that a case allows. */
export function readExpectations(file: YamlFile, node: Node, fields: Fields, reading: Reading): Expectation[] {
  const key = onlyKey(file, node, fields, EXPECTATION_KEYS);
  if (key === 'observe') return [readObserve(file, fields)];
  if (key !== 'one_of') return [readExpectation(file, key, fields, reading)];
  const output = readOutput(file, fields);
  const value = fields.get(key)!;
  const alternatives = file.list(value, key);
  if (alternatives.length === 0) file.refuse(value, 'one_of needs at least one alternative');
  return alternatives.flatMap(
    (alternative) =>
      file.attempt(() => {
        const inner = file.map(alternative, 'an alternative', [...SINGLE_KEYS, ...QUALIFIERS]);
        const expectation = readExpectation(file, onlyKey(file, alternative, inner, SINGLE_KEYS), inner, reading);
        return withOutput(expectation, expectation.output ?? output);
      }) ?? [],
  );
}

function readObserve(file: YamlFile, fields: Fields): Expectation {
  const node = fields.get('observe')!;
  if (file.text(node, 'observe').toLowerCase() !== 'true')
    file.refuse(node, 'observe can only be true; otherwise give an expectation');
  if (fields.has('output'))
    file.report(fields.get('output')!, 'output cannot go with observe, which records what is written');
  return { kind: 'observe' };
}

/** The key `for`. An exception that gives only `output` keeps the rest of the usual expectation. */
export function readExceptions(
  file: YamlFile,
  node: Node,
  given: ReadonlyMap<string, Fields>,
  usual: Expectation[],
  reading: Reading,
): Record<string, Expectation[]> | undefined {
  const exceptions = [...given].flatMap(([id, fields]) => {
    const keys = [...fields.keys()].filter((key) => [...EXPECTATION_KEYS, ...QUALIFIERS].includes(key));
    if (keys.length === 0 && fields.size > 0) return [];
    const read = (): Expectation[] => {
      if (keys.join() !== 'output') return readExpectations(file, file.map(node, 'for').get(id)!, fields, reading);
      const output = readOutput(file, fields);
      return usual.map((expectation) => withOutput(expectation, output));
    };
    return [[id, file.attempt(read) ?? []] as const];
  });
  return exceptions.length > 0 ? Object.fromEntries(exceptions) : undefined;
}

/** What was written before a time limit or while loading is not kept. */
function hasOutput({ kind }: Expectation): boolean {
  return kind !== 'loops' && kind !== 'load_error' && kind !== 'observe';
}

function withOutput(expectation: Expectation, output?: string): Expectation {
  return hasOutput(expectation) ? { ...expectation, output } : expectation;
}

function readOutput(file: YamlFile, fields: Fields): string | undefined {
  return file.field(fields, 'output', (node, key) => {
    const text = file.text(node, key);
    if (Buffer.byteLength(text) < LIMITS.outputBytes) return text;
    return file.refuse(node, `output must be shorter than the limit of ${LIMITS.outputBytes} bytes`);
  });
}

function onlyKey<T extends string>(file: YamlFile, node: Node, fields: Fields, keys: readonly T[]): T {
  if (fields.has('more') && (!fields.has('answers') || fields.has('catch'))) {
    file.refuse(fields.get('more')!, 'more goes with answers alone');
  }
  const given = keys.filter((key) => fields.has(key) && !(key === 'answers' && fields.has('catch')));
  if (given.length === 1) return given[0]!;
  if (given.length === 0) file.refuse(node, `no expectation; give one of ${keys.join(', ')}`);
  return file.refuse(node, `more than one expectation (${given.join(', ')}); list alternatives under one_of`);
}

function readExpectation(
  file: YamlFile,
  key: (typeof SINGLE_KEYS)[number],
  fields: Fields,
  reading: Reading,
): Expectation {
  const result = readResult(file, key, fields, reading);
  if (fields.has('output') && !hasOutput(result)) file.report(fields.get('output')!, `output cannot go with ${key}`);
  return withOutput(result, readOutput(file, fields));
}

function readResult(file: YamlFile, key: (typeof SINGLE_KEYS)[number], fields: Fields, reading: Reading): Expectation {
  const node = fields.get(key)!;
  const says = (word: string): boolean => file.text(node, key).toLowerCase() === word;
  switch (key) {
    case 'catch': {
      const answers = fields.has('answers') && { answers: readAnswers(file, fields.get('answers')!, reading) };
      return { kind: key, pattern: prologTerm(file, node, key, reading), ...answers };
    }
    case 'answers': {
      const answers = readAnswers(file, node, reading);
      const more = file.field(fields, 'more', (value) => file.choice(value, 'more', ['true', 'false'])) === 'true';
      if (more && answers.length === 0) file.refuse(node, 'more needs at least one answer to start with');
      return { kind: key, answers, ...(more && { more }) };
    }
    case 'halts': {
      const status = file.text(node, key);
      if (/^\d+$/.test(status) && Number(status) <= 255) return { kind: key, status: Number(status) };
      return file.refuse(node, `halts must be an exit status from 0 to 255, not "${status}"`);
    }
    case 'load_error':
      if (says('false'))
        file.refuse(node, 'load_error must be true or a pattern; leave it out for a program that loads');
      return says('true') ? { kind: key } : { kind: key, pattern: prologTerm(file, node, key, reading) };
    default: {
      if (says('true')) return { kind: key };
      const opposite = key === 'succeeds' ? 'fails' : 'succeeds';
      return file.refuse(node, `${key} can only be true; for the opposite write "${opposite}: true"`);
    }
  }
}

function readAnswers(file: YamlFile, node: Node, reading: Reading): Answer[] {
  const items = file.list(node, 'answers');
  if (items.length > LIMITS.answers) file.refuse(node, `more answers than the limit of ${LIMITS.answers}`);
  const { goal, strings } = reading;
  const words = goal === undefined ? undefined : new Set(scan(goal).map(({ text }) => text));
  return items.map((item) => {
    const variables = new Map<string, Var>();
    const answer: Answer = {};
    for (const [name, value] of file.attempt(() => file.map(item, 'an answer')) ?? []) {
      if (!isVariableName(name) || words?.has(name) === false) {
        file.report(value, `answers: "${name}" is not a named variable of the goal`);
      } else {
        file.attempt(() => (answer[name] = prologTerm(file, value, name, { variables, strings })));
      }
    }
    return answer;
  });
}
