import { exceptionFor } from '../../cases/case.js';
import { authorityOf } from '../../cases/saved-case.js';
import type { Cell } from '../rows.js';
import type { Subject } from './subject.js';

/** What is wrong with one result, with its particulars left out. */
export interface Symptom {
  /** Failures with the same key have the same cause. */
  key: string[];
  /** The start of the cause's title. It is given what all the cause's failures threw, and what they should have. */
  says(observed: string, wanted: string): string;
  observed?: string;
  expected?: string;
  /** The title is whole without the subjects. */
  everywhere?: boolean;
  /** It says too little without the name of the example. */
  vague?: boolean;
  /** The case stumbled on the fault on its way to something else. */
  indirect?: boolean;
}

export interface Member {
  cell: Cell;
  subject: Subject;
  symptom: Symptom;
}

const MAX_NAMED = 2;
const MAX_TERM = 60;
const MAX_PAIR = 40;

/** Commonest first. */
function distinct(texts: readonly (string | undefined)[]): string[] {
  const counts = new Map<string, number>();
  for (const text of texts) if (text !== undefined) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1)).map(([text]) => text);
}

function brief(text: string): string {
  return text.length > MAX_TERM ? `${[...text].slice(0, MAX_TERM).join('')}…` : text;
}

/** The commonest stands for the rest, unless there is room for two. */
function either(texts: readonly (string | undefined)[]): string {
  const all = distinct(texts).map(brief);
  const both = all.join(' or ');
  return all.length === 1 || (all.length === MAX_NAMED && both.length <= MAX_PAIR) ? both : `${all[0] ?? ''} etc.`;
}

function whoWants(group: readonly Member[]): string {
  const [first, second] = distinct(
    group.map(({ cell: { testCase, implementation } }) =>
      exceptionFor(testCase, implementation) === undefined ? authorityOf(testCase) : 'own',
    ),
  );
  if (second === undefined && first === 'iso') return 'ISO has';
  if (second === undefined && first === 'dialect') return 'its manual has';
  return group.length === 1 ? 'the case expects' : 'the cases expect';
}

function where(group: readonly Member[]): string {
  const labels = distinct(group.map(({ subject }) => subject.label)).map(brief);
  if (labels.length <= MAX_NAMED) return labels.join(' and ');
  const builtins = distinct(group.map(({ subject }) => (subject.isBuiltin ? subject.label : undefined))).length;
  if (builtins <= MAX_NAMED) return `${labels[0]} and ${labels.length - 1} more`;
  return `${builtins} built-ins${builtins < labels.length ? ' and more' : ''}`;
}

export function titleOf(group: readonly Member[], example: Cell): string {
  const direct = group.filter(({ symptom }) => !symptom.indirect);
  const telling = direct.length > 0 ? direct : group;
  const symptoms = telling.map(({ symptom }) => symptom);
  const expected = either(symptoms.map((each) => each.expected));
  const start = symptoms[0]!.says(either(symptoms.map((each) => each.observed)), `${whoWants(telling)} ${expected}`);
  if (symptoms[0]!.everywhere) return start;
  if (!symptoms[0]!.vague) return `${start}, in ${where(telling)}`;
  return `${start} in ${where(telling)}, as in ${brief(example.testCase.id.replace(/^.*\/(?=.)/s, ''))}`;
}
