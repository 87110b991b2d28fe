// The cause ids of the second release, which its baselines hold. Each came from one result alone. Nothing new belongs here.
import { nameIn } from '../../../terms/term.js';
import { scanCode } from '../../../terms/text/scan.js';
import { expectedOn } from '../../cases/case.js';
import { authorityOf, type SavedCase, type SavedExpectation } from '../../cases/saved-case.js';
import { usesOf } from '../../cases/uses.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type Cause, isFailure, type Results, missingIn } from '../results.js';
import { type Cell, cellsOf } from '../rows.js';
import { idOf } from './ids.js';
import { BALL_RULES, hasModule, isWithin, type Shape, shapeOf, TEXT_FAULTS } from './symptom.js';

const FAMILIES = bySubclause({
  syntax: '5.5 6 8.14.1',
  loading: '7.4',
  database: '7.5 8.8 8.9',
  control: '7.6 7.7 7.8 7.12 8.15',
  arithmetic: '7.9 8.6 8.7 9',
  streams: '7.10 8.11',
  characters: '8.12 8.13',
  writing: '7.10.5 8.14.2',
  operators: '8.14.3 8.14.4',
  conversion: '8.14.5 8.14.6',
  flags: '7.11 8.17',
  unification: '7.3 8.2',
  types: '7.1 8.3',
  sorting: '7.2 8.4',
  terms: '8.5',
  solutions: '8.10',
  atoms: '8.16',
});
const READINGS = bySubclause({
  numerals: '6.3.1.1 6.3.1.2 6.4.4 6.4.5 8.16.7 8.16.8',
  quotes: '6.3.7 6.4.2 6.4.6 6.4.7',
  terms: '6.3',
  operators: '6.3.1.3 6.3.4',
  tokens: '6.4',
});

function bySubclause(groups: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([name, subclauses]) => subclauses.split(' ').map((each) => [each, name])),
  );
}

const SCAFFOLDING =
  ', ; -> \\+ ! ^ true fail false call catch throw once findall = \\= == \\== is =:= var nonvar nl open close'.split(
    ' ',
  );
const PERVASIVE = ['empty_list', 'list_cell'];

function lookUp(table: ReadonlyMap<string, string>, subclause: string = ''): string | undefined {
  return subclause === ''
    ? undefined
    : (table.get(subclause) ?? lookUp(table, subclause.split('.').slice(0, -1).join('.')));
}

function subjectOf(testCase: SavedCase): { name: string; family: string; reading: string } {
  const { id, iso, part, packaged, dialect } = testCase;
  const { goal, expression } = usesOf({ goal: packaged && !dialect ? '' : testCase.goal });
  const main =
    [...goal].findLast((each) => !SCAFFOLDING.includes(nameIn(each))) ?? [...expression][0] ?? [...goal].at(-1);
  const name = main === undefined ? id.replace(/\/[^/]*$/, '') : nameIn(main);
  const within = (table: ReadonlyMap<string, string>): string | undefined =>
    part ? undefined : (lookUp(table, iso) ?? lookUp(table, CATALOGUE.find((entry) => entry.name === name)?.subclause));
  const family = within(FAMILIES) ?? (part === 'dcg' ? 'grammar' : name.replace(/(?<=[a-z])\d$/, ''));
  return { name, family, reading: within(READINGS) ?? family };
}

/** In a user's own case it took in unrelated failures, so there a comment no longer counts, nor a list in the program. */
function traitOf(
  { goal, program = '', input, files, expected, packaged }: SavedCase,
  family: string,
): string | undefined {
  const code = packaged
    ? program
    : scanCode(program)
        .map(({ text }) => text)
        .join('');
  const text = JSON.stringify([goal, code, input, files, expected]);
  if (/[^\0-\x7f]|\\x0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2,})\\/i.test(text)) return 'non_ascii';
  const integers = (text.match(/(?<![\w.])\d{10,}(?!\.?\d)/g) ?? []).map(Number);
  if (!integers.every(Number.isSafeInteger)) return 'beyond_53_bits';
  if (integers.some((each) => each >= 2 ** 31)) return 'beyond_31_bits';
  if (text.includes("'[]'") || (['atoms', 'types'].includes(family) && (packaged ? text : goal).includes('[]')))
    return 'empty_list';
  return text.includes("'.'(") || (/=\.\.|functor\(/.test(text) && text.includes("'.'")) ? 'list_cell' : undefined;
}

function keyOf({ name, words }: Shape): string {
  const alike = words
    .filter((word) => word !== 'input' && word !== 'output')
    .map((word) =>
      word.replace(/^in_(?=character|byte)|^(close|stream|read|write)_(?=option$)|^(min|max)_(?=integer$)/, ''),
    );
  return [name.replace(/(?<=.)_error$/, ''), ...alike].join('.');
}

function keysOf({ testCase, implementation, result: { verdict, outcome, deviations, nearest = 0 } }: Cell): string[] {
  const { name, family, reading } = subjectOf(testCase);
  if (verdict !== 'fail') return [verdict === 'crash' ? 'crash' : 'hang', name];
  const expectation: SavedExpectation = expectedOn(testCase, implementation)[nearest] ?? {};
  const has = (...rules: string[]): boolean => deviations.some(({ rule }) => rules.includes(rule));
  const trait = traitOf(testCase, family);
  const isPervasive = PERVASIVE.includes(trait ?? '');
  const placeOf = (shape: Shape): string =>
    shape.name === 'syntax_error'
      ? reading
      : !shape.isError || /^(instantiation_error|type_error|ball|error)/.test(shape.name)
        ? family
        : '';
  const isAfterError = /\berror\([^A-Z]*\), *true\),/.test(testCase.goal);
  const answer = trait
    ? ['result', trait, isPervasive ? '' : family]
    : isAfterError
      ? ['after_error', family]
      : ['result', name];
  const due = shapeOf(expectation.catch ?? '_');
  const missing = has('syntax-extension')
    ? ['extension', reading]
    : expectation.load_error !== undefined
      ? ['no', 'load_error', family]
      : ['no', keyOf(due), placeOf(due)];
  if (has('missing-error')) return missing;
  if (has(...BALL_RULES) && outcome?.ball !== undefined) {
    const pattern = expectation.catch ?? expectation.load_error;
    const [got, wanted] = [shapeOf(outcome.ball), typeof pattern === 'string' ? shapeOf(pattern) : undefined];
    if (wanted && isWithin(got.culprit, wanted.culprit)) return ['culprit', 'part', keyOf(wanted)];
    if (wanted?.text === got.text && wanted.isError === got.isError) {
      if (deviations.some(({ place }) => place === 'context')) return ['context', family];
      if (hasModule(got.culprit) && !hasModule(wanted.culprit)) return ['culprit', 'module', keyOf(wanted)];
      return isWithin(wanted.culprit, got.culprit)
        ? ['culprit', 'whole', keyOf(wanted)]
        : ['culprit', keyOf(wanted), placeOf(wanted)];
    }
    if (deviations.some(({ rule }) => /^(unknown-class|non-iso-atom)$|\/\d$/.test(rule))) return ['throws', keyOf(got)];
    if (!wanted)
      return isPervasive ? answer : ['unwanted', keyOf(got), trait ?? (got.isError ? placeOf(got) || family : name)];
    const isBare = wanted.isError && !got.isError;
    if (isBare && testCase.goal.includes(`throw(${got.name}`)) return missing;
    return isBare && got.name === wanted.name ? ['bare', 'error'] : [keyOf(got), 'for', keyOf(wanted)];
  }
  if (outcome?.kind === 'unreadable') {
    if (outcome.detail !== 'program') return ['unreadable', trait ?? `goal-${family}`];
    return authorityOf(testCase) === 'own'
      ? ['unloadable', testCase.load?.join('-') || testCase.file]
      : ['unreadable', trait ?? `program-${name}`];
  }
  if (!has('wrong-output') || has('wrong-answer')) return answer;
  const [wanted, written] = [expectation.output ?? '', outcome?.output ?? ''];
  const [fault = ''] =
    TEXT_FAULTS.find(([, , noise]) => wanted.replace(noise, '') === written.replace(noise, '')) ?? [];
  return [
    'output',
    trait && !['spacing', 'brackets'].includes(fault) ? trait : fault && family === 'writing' ? fault : name,
  ];
}

export function releasedCauses(run: Results): Pick<Cause, 'id' | 'impl' | 'cases'>[] {
  const cells = cellsOf({ ...run, results: run.results.filter(isFailure) });

  const lacks = new Set(
    cells.flatMap((cell) => (missingIn(cell.result) ? `${cell.result.impl} ${missingIn(cell.result)}` : [])),
  );
  const hidden = ({ testCase, result }: Cell): string | undefined => {
    const mayHide =
      `${testCase.goal} ${testCase.program}`.includes('catch(') ||
      result.outcome?.ball?.startsWith('error(existence_error(procedure,');
    if (lacks.size === 0 || result.verdict !== 'fail' || !mayHide) return undefined;
    const { goal, expression } = usesOf(testCase);
    return [...goal, ...expression].find((indicator) => lacks.has(`${result.impl} ${indicator}`));
  };
  const causes = new Map<string, Pick<Cause, 'id' | 'impl' | 'cases'>>();
  for (const cell of cells) {
    const {
      testCase,
      result: { impl },
    } = cell;
    const lack = missingIn(cell.result) ?? hidden(cell);
    const scope = authorityOf(testCase) === 'dialect' ? 'manual' : (testCase.part ?? '');
    const id = idOf(lack === undefined ? [scope, ...keysOf(cell)] : ['missing', nameIn(lack)]);
    const key = `${id} ${impl}`;
    (causes.get(key) ?? causes.set(key, { id, impl, cases: [] }).get(key)!).cases.push(testCase.id);
  }
  return [...causes.values()];
}
