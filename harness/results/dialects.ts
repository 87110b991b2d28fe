// How each implementation throws: its classes of error, and the shapes of its contexts.
import { namesHarness } from '../../adapters/driver/stand-ins.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { Compound, EMPTY_LIST, isCompound, LIST_CELL, nameIn, nameOf, type Term, Var } from '../../terms/term.js';
import { outlineOf, type Use } from '../../terms/text/outline.js';
import { formatAtom } from '../../terms/writer.js';
import type { SavedCase } from '../cases/saved-case.js';
import { ballIn } from '../input/term-text.js';
import { DIALECT_VOCABULARIES } from '../standard/vocabulary/index.js';
import { isoVocabulary } from '../standard/vocabulary/iso.js';
import { everydayFirst } from './everyday.js';
import { groupBy, groupsOf } from './group-by.js';
import type { Results } from './results.js';
import { type Cell, cellsOf } from './rows.js';

export interface ThrownClass {
  /** Such as `system_error/1`. */
  class: string;
  iso: boolean;
  /** It is the whole ball, with no error/2 around it. */
  bare?: true;
  /** 0 for a class that only the manual lists. */
  thrown: number;
  /** The id of its most everyday case. */
  example?: string;
  /** For a class that only the manual lists: the one that came in its place. */
  instead?: string;
}

export interface DialectSummary {
  impl: string;
  /** Commonest first, as are the contexts. */
  classes: ThrownClass[];
  contexts: { shape: string; thrown: number; example: string }[];
}

/** A ball that the system made itself. */
export interface Thrown {
  cell: Cell;
  class: string;
  /** These two are absent from a ball that is no error/2. */
  formal?: Term;
  context?: string;
}

/** A context with its particulars left out, such as `context(Module:Name/Arity,_)`. */
export function contextShape(term: Term, depth: number = 0): string {
  if (term instanceof Var) return '_';
  if (term === EMPTY_LIST) return term;
  if (!(term instanceof Compound)) return typeof term === 'string' ? 'Atom' : 'Number';
  const [first, second] = term.args as [Term, Term];
  if (isCompound(term, '/', 2)) return 'Name/Arity';
  if (isCompound(term, ':', 2)) return isCompound(second, '/', 2) ? 'Module:Name/Arity' : 'Module:Goal';
  if (depth > 0) return term.name === LIST_CELL ? 'List' : 'Term';
  if (isCompound(term, LIST_CELL, 2)) return `[${contextShape(first, 1)}${second === EMPTY_LIST ? '' : ',...'}]`;
  return `${formatAtom(term.name)}(${term.args.map((argument) => contextShape(argument, 1)).join(',')})`;
}

const read = new Map<string, Omit<Thrown, 'cell'> | undefined>();
const MOST_READ = 20_000;

function readBall(text: string): Omit<Thrown, 'cell'> | undefined {
  const ball = ballIn(text);
  const formal = formalOf(ball);
  const indicator = classOf(formal ?? ball);
  const context = isCompound(ball, 'error', 2) && !namesHarness(ball.args[1]) ? contextShape(ball.args[1]) : undefined;
  return indicator === undefined ? undefined : { class: indicator, formal, context };
}

/** A ball that the case or its library builds, with throw/1 or a helper such as type_error/2, is not the system's. */
function isTheCasesOwn(testCase: SavedCase, thrown: Omit<Thrown, 'cell'>): boolean {
  if (testCase.load && !testCase.packaged) return true;
  const text = [testCase.goal, testCase.program, testCase.input, ...Object.values(testCase.files ?? {})].join('\n');
  if (thrown.formal === undefined) return text.includes('throw');
  const builds = ({ role, term }: Use): boolean => role === 'goal' && /^throw$|_error$/.test(nameOf(term));
  return text.includes(nameIn(thrown.class)) && outlineOf(testCase).uses.some(builds);
}

export function thrownIn(cells: readonly Cell[]): Thrown[] {
  if (read.size > MOST_READ) read.clear();
  return cells.flatMap((cell) => {
    const { kind, ball } = cell.result.outcome ?? {};
    if (kind !== 'threw' || ball === undefined) return [];
    const thrown = read.has(ball) ? read.get(ball) : read.set(ball, readBall(ball)).get(ball);
    return thrown && !isTheCasesOwn(cell.testCase, thrown) ? { ...thrown, cell } : [];
  });
}

/** A whole ball is kept apart from the same class inside error/2. */
export function byClass(balls: readonly Thrown[]): Thrown[][] {
  return groupsOf(balls, (ball) => `${ball.class} ${ball.formal === undefined}`);
}

function tallied(alike: Thrown[]): { thrown: number; example: string } {
  const example = alike.map(({ cell }) => cell.testCase).reduce((a, b) => (everydayFirst(b, a) < 0 ? b : a));
  return { thrown: alike.length, example: example.id };
}

export function dialectsOf(results: Results): DialectSummary[] {
  const cells = groupBy(cellsOf(results), ({ implementation }) => implementation);
  const standard = isoVocabulary(results.standard).classes;
  return results.implementations.map((implementation) => {
    const balls = thrownIn(cells.get(implementation) ?? []);
    const seen = byClass(balls).map((alike): ThrownClass => {
      const [{ class: name, formal }] = alike as [Thrown];
      const kind = formal === undefined ? ({ iso: false, bare: true } as const) : { iso: standard.includes(name) };
      return { class: name, ...kind, ...tallied(alike) };
    });
    const wasSeen = (name: string): boolean => seen.some((each) => each.class === name && !each.bare);
    const manual = implementation.dialect && DIALECT_VOCABULARIES[implementation.dialect];
    const unseen = (manual?.classes ?? [])
      .filter((name) => !wasSeen(name))
      .map((name): ThrownClass => {
        const iso = manual!.ownClasses.find(({ indicator }) => indicator === name)?.iso;
        const instead = iso && iso.name !== nameIn(name) && `${iso.name}/${iso.arity}`;
        return {
          class: name,
          iso: standard.includes(name),
          thrown: 0,
          ...(instead && wasSeen(instead) && { instead }),
        };
      });
    const contexts = [...groupBy(balls, ({ context }) => context)].flatMap(([shape, alike]) =>
      shape === undefined ? [] : { shape, ...tallied(alike) },
    );
    const commonest = (a: { thrown: number }, b: { thrown: number }): number => b.thrown - a.thrown;
    return {
      impl: implementation.id,
      classes: [...seen.sort(commonest), ...unseen],
      contexts: contexts.sort(commonest),
    };
  });
}
