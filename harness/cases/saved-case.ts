import type { Dialect, Part } from '../../adapters/adapter.js';
import { saveAnswer, termText } from '../input/term-text.js';
import type { Edition } from '../standard/editions.js';
import type { Case, Expectation } from './case.js';

/** An expectation as it is saved, with the keys of a case file. */
export interface SavedExpectation {
  catch?: string;
  succeeds?: true;
  fails?: true;
  answers?: Record<string, string>[];
  more?: true;
  loops?: true;
  observe?: true;
  /** `true`, or a pattern. */
  load_error?: true | string;
  /** A quad's answer description as it was written, where the other keys cannot say it. */
  described?: string;
  halts?: number;
  output?: string;
}

export interface SavedCase {
  id: string;
  /** Its place in the run before sharding, from 0. */
  index: number;
  file: string;
  line: number;
  /** It belongs to the packaged corpus, and `file` is relative to the package. */
  packaged?: boolean;
  goal: string;
  expected: SavedExpectation[];
  for?: Record<string, SavedExpectation[]>;
  /** Names among `files`. */
  load?: string[];
  part?: Part;
  program?: string;
  input?: string;
  files?: Record<string, string>;
  iso?: string;
  since?: Edition;
  dialect?: Dialect;
  tags?: string[];
  source?: string;
  note?: string;
}

/** Whose word a case tests, and so which score it counts in. */
export type Authority = 'iso' | 'dialect' | Part | 'own';

export function authorityOf({ dialect, part, packaged, iso, file }: SavedCase): Authority {
  // A result whose case was not saved has no file.
  const isOwn = !packaged && iso === undefined && file !== '';
  if (dialect && !isOwn) return 'dialect';
  return part ?? (isOwn ? 'own' : 'iso');
}

function saveExpectation(expectation: Expectation): SavedExpectation {
  const output = expectation.output === undefined ? {} : { output: expectation.output };
  switch (expectation.kind) {
    case 'catch':
      return {
        ...(expectation.answers && { answers: expectation.answers.map(saveAnswer) }),
        catch: termText(expectation.pattern),
        ...output,
      };
    case 'quad':
      return { described: expectation.text };
    case 'load_error':
      return { load_error: expectation.pattern === undefined || termText(expectation.pattern) };
    case 'answers':
      return { answers: expectation.answers.map(saveAnswer), ...(expectation.more && { more: true }), ...output };
    case 'halts':
      return { halts: expectation.status, ...output };
    default:
      return { [expectation.kind]: true, ...output };
  }
}

export function withoutUndefined<T extends object>(object: T): T {
  const kept = {} as T;
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept;
}

export function saveCase(one: Case, index: number): SavedCase {
  const { id, file, line, packaged, goal, program, input, iso, since, dialect, note, loadedFiles } = one;
  const own = loadedFiles && Object.entries(one.files ?? {}).filter(([name]) => !loadedFiles.includes(name));
  const files = own === undefined ? one.files : own.length > 0 ? Object.fromEntries(own) : undefined;
  const expected = one.expected.map(saveExpectation);
  const tags = one.tags.length > 0 ? one.tags : undefined;
  return withoutUndefined({
    id,
    index,
    file,
    line,
    packaged,
    goal,
    expected,
    for: one.for && Object.fromEntries(Object.entries(one.for).map(([id, own]) => [id, own.map(saveExpectation)])),
    load: one.load,
    part: one.part,
    program,
    input,
    files,
    iso,
    since,
    dialect,
    tags,
    source: one.source,
    note,
  });
}
