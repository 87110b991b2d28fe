// What a project's statements call, define and import, as far as their text shows.
import { isAbsolute } from 'node:path';
import {
  Compound,
  EMPTY_LIST,
  LIST_CELL,
  type Term,
  Var,
  argumentsOf,
  indicatorOf,
  isCallable,
  isCompound,
  nameIn,
  nameOf,
  operands,
  unqualified,
} from '../../terms/term.js';
import { IMPORTING, LOADING } from '../../terms/text/loads.js';
import type { OwnSpecifiers } from '../../terms/text/meta-arguments.js';
import { type Use, contentsOf, indicatorsIn, predicateNamedBy } from '../../terms/text/outline.js';
import { subterms } from '../../terms/walk.js';
import { termText } from '../input/term-text.js';
import { isInStandard, isSpecified } from '../standard/parts.js';
import { words } from '../standard/vocabulary/vocabulary.js';
import { type Project, type Statement, type Unit, nameOfDirective } from './project.js';

const DECLARING = words('dynamic discontiguous multifile thread_local table foreign');
const CONTROL = [',/2', ';/2', '->/2', '!/0', ':/2', '^/2', '|/2', 'true/0', 'fail/0', 'halt/0', 'halt/1'];
const EXPANDING = words(
  'term_expansion goal_expansion use_foreign_library load_foreign_library record persistent chr_constraint arithmetic_function',
);

/** A grammar rule needs its translation, as a call needs its predicate. */
export const GRAMMAR_RULE = '-->/2';

export interface Call {
  indicator: string;
  isEvaluable: boolean;
  statement: Statement;
}

export interface Import {
  /** With one library, and without `:-`. */
  directive: string;
  /** The same, though a reexport is left one. Absent where it is only a part of its statement. */
  written?: string;
  /** Such as `library(lists)`. */
  library: string;
  statement: Statement;
}

export interface Survey {
  uses: Use[];
  /** Those that must be there: not the ones that the statement tests for first, or that name a module. */
  calls: Call[];
  imports: Import[];
  /** Of the project's own files, as `library(...)`. */
  ownImports: Import[];
  /** Each is a `name/arity`, or a name alone where the arity is not known. */
  defines: string[];
  /** Those that other modules see too. */
  offers: string[];
  /** It can define predicates that no text shows. */
  isOpen: boolean;
}

const indicatorsWithin = (term: Term): string[] => [...subterms(term)].flatMap((part) => predicateNamedBy(part) ?? []);

function ownSpecifiers(statements: readonly Statement[]): OwnSpecifiers {
  const heads = contentsOf(statements).defines.map(({ head }) => indicatorOf(head));
  const declared = statements
    .flatMap(({ directive = '' }) =>
      isCompound(directive, 'meta_predicate', 1) ? indicatorsIn(directive.args[0]) : [],
    )
    .map(unqualified)
    .filter((head) => head instanceof Compound);
  const specifierOf = (term: Term): string =>
    (typeof term === 'bigint' && term >= 0 && term < 10) || term === '//' ? `${term}` : '?';
  return new Map([
    ...heads.filter((head) => !isInStandard(head)).map((head): [string, string[]] => [head, []]),
    ...declared.map((head): [string, string[]] => [indicatorOf(head), head.args.map(specifierOf)]),
  ]);
}

/** Whether the statement has provided for a system that lacks this predicate. */
function isGuarded({ term, within }: Use, tests: readonly Compound[]): boolean {
  const asksForIt = ({ name, args }: Compound): boolean =>
    name === 'current_prolog_flag' ||
    [...subterms(args[0]!)].some((part) => isCallable(part) && nameOf(part) === nameOf(term));
  const outer = within?.use.term;
  if (!isCompound(outer, 'catch', 3) || within!.at !== 0) return tests.some(asksForIt);
  const [, catcher, recovery] = outer.args;
  const isForLack = [...subterms(catcher)].some(
    (part) => isCompound(part, 'existence_error', 2) && part.args[0] === 'procedure',
  );
  return isForLack || (catcher instanceof Var && ![...subterms(recovery)].includes(catcher)) || tests.some(asksForIt);
}

function isSure({ role, within }: Use): boolean {
  if (within === undefined) return true;
  const outer = within.use;
  // What an evaluable functor of one dialect does with its arguments is not known.
  const isKnown = role !== 'expression' || outer.role !== 'expression' || isSpecified(indicatorOf(outer.term));
  return isKnown && !isCompound(outer.term, ':', 2) && isSure(outer);
}

/** Of a goal in a directive, which may stand in a conjunction or a catch/3. */
function importsOf(goal: Compound, statement: Statement, isWanted: (library: string) => boolean): Import[] {
  const [name, [files, ...rest]] = [goal.name, goal.args as [Term, ...Term[]]];
  const alone = (term: Term): string | undefined => (goal === statement.directive ? termText(term) : undefined);
  if (name === 'use_package')
    return isWanted('') ? [{ directive: termText(goal), written: alone(goal), library: '', statement }] : [];
  return operands(files, LIST_CELL)
    .filter(
      (file) =>
        file instanceof Compound && file.args.length === 1 && isWanted(String(operands(file.args[0]!, '/').at(-1))),
    )
    .map((file) => ({
      directive: termText(new Compound(name === 'reexport' ? 'use_module' : name, [file, ...rest])),
      written: alone(new Compound(name, [file, ...rest])),
      library: termText(file),
      statement,
    }));
}

/** By an absolute path or by an alias of the project's own, neither of which is followed. */
function loadsUnseen({ args: [file, ...rest], name }: Compound): boolean {
  if (name === 'include' && rest.length > 0) return false;
  return typeof file === 'string'
    ? isAbsolute(file)
    : file instanceof Compound && file.args.length === 1 && file.name !== 'library';
}

/** What library(atts) makes of a declaration of attributes. */
function accessorsFrom({ passage }: Statement): string[] {
  return passage.isDirective('attribute') ? ['get_atts/2', 'put_atts/2'] : [];
}

function surveyOne(statement: Statement, own: OwnSpecifiers, isOwn: (library: string) => boolean): Survey {
  const { term, passage, directive } = statement;
  if (term === undefined) {
    const names = passage.tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);
    const named = passage.startsWith(':-') || names[1] === ':' ? names : names.slice(0, 1);
    const defines = [...named, ...accessorsFrom(statement)];
    return {
      uses: [],
      calls: [],
      imports: [],
      ownImports: [],
      defines,
      offers: passage.startsWith(':-') ? names : [],
      isOpen: false,
    };
  }
  const { uses, defines } = contentsOf([statement], undefined, own);
  const goals = uses.flatMap((use) => (use.role !== 'expression' && use.term instanceof Compound ? use.term : []));
  const named = (names: readonly string[]): Compound[] => goals.filter(({ name }) => names.includes(name));
  const tests = [
    ...named(['current_predicate', 'predicate_property']),
    ...named(['current_prolog_flag']).filter(({ args }) =>
      ['dialect', 'prolog_name', 'version_data'].includes(args[0] as string),
    ),
  ];
  const heads = defines.map(({ head }) => head);
  const expanded = heads
    .map(unqualified)
    .flatMap((head) => (isCallable(head) && nameOf(head) === 'goal_expansion' ? argumentsOf(head).slice(0, 1) : []));
  const asIndicators = (terms: Term[]): string[] => terms.map(unqualified).filter(isCallable).map(indicatorOf);
  const renamed = named(IMPORTING).flatMap((goal) =>
    [...subterms(goal)].flatMap((part) => (isCompound(part, 'as', 2) ? String(part.args[1]) : [])),
  );
  const calls = uses
    .filter((use) => use.role !== 'directive' && isSure(use) && !isGuarded(use, tests))
    .filter(
      (use) =>
        (use.term !== EMPTY_LIST && !isCompound(use.term, LIST_CELL, 2) && !CONTROL.includes(indicatorOf(use.term))) ||
        (use.role === 'expression' && isCompound(use.term, '^', 2)),
    )
    .map((use) => ({ indicator: indicatorOf(use.term), isEvaluable: use.role === 'expression', statement }));
  const importing = directive === undefined ? [] : named([...IMPORTING, 'use_package']);
  const isComputed = ({ args }: Compound): boolean => unqualified(args[0]!) instanceof Var;
  return {
    uses,
    calls: [
      ...(isCompound(term, '-->', 2) ? [{ indicator: GRAMMAR_RULE, isEvaluable: false, statement }] : []),
      ...calls,
    ],
    imports: importing.flatMap((goal) => importsOf(goal, statement, (library) => !isOwn(library))),
    ownImports: importing.flatMap((goal) => importsOf(goal, statement, isOwn)),
    defines: [
      ...asIndicators([...heads, ...named(['retractall']).map(({ args }) => args[0]!)]),
      ...named(DECLARING).flatMap(indicatorsWithin),
      ...renamed,
      ...accessorsFrom(statement),
    ],
    offers: [
      ...(statement === statement.file.header ? indicatorsWithin(directive!) : []),
      ...asIndicators([...heads.filter((head) => isCompound(head, ':', 2)), ...expanded]),
    ],
    isOpen:
      named(['assert', 'asserta', 'assertz', ...LOADING]).some(isComputed) ||
      named([...LOADING, 'include']).some(loadsUnseen) ||
      named(EXPANDING).length > 0 ||
      heads.map(unqualified).some((head) => isCallable(head) && EXPANDING.includes(nameOf(head))),
  };
}

export type Surveys = ReadonlyMap<Statement, Survey>;

export function surveyProject({ files }: Project): Surveys {
  const statements = files.flatMap((file) => file.statements);
  const own = ownSpecifiers(statements);
  const stemOf = (path: string): string => path.replace(/^.*[/\\]|\.\w+$/g, '');
  return new Map(
    statements.map((one) => [
      one,
      surveyOne(one, own, (name) => one.file.loads.some(({ shownAs }) => stemOf(shownAs) === stemOf(name))),
    ]),
  );
}

/** A unit as one system sees it, which may leave out the branches of `:- if`. */
export interface Scope {
  unit: Unit;
  /** Those that the system is sure to load. */
  statements: Statement[];
  imports: Import[];
  /** The calls of what the project does not define. */
  calls: Call[];
  isOwn(indicator: string): boolean;
}

/** `isLoaded` gives nothing where that is not known. */
export function scopesOf(
  { units, files }: Project,
  surveys: Surveys,
  isLoaded: (one: Statement) => boolean | undefined,
): Scope[] {
  const possible = (among: typeof files): Survey[] =>
    among
      .flatMap(({ statements }) => statements.filter((one) => isLoaded(one) !== false))
      .map((one) => surveys.get(one)!);
  const outsideModules = units.flatMap(({ entry, members }) => (entry.header ? [] : members));
  const shared = new Set([
    ...possible(files).flatMap(({ offers }) => offers),
    ...possible(outsideModules).flatMap(({ defines }) => defines),
  ]);
  const reexports = possible(files).flatMap(({ imports }) =>
    imports.filter(({ statement }) => nameOfDirective(statement) === 'reexport'),
  );
  return units.map((unit) => {
    const defined = new Set(possible(unit.members).flatMap(({ defines }) => defines));
    const isOwn = (indicator: string): boolean =>
      [indicator, nameIn(indicator)].some((key) => defined.has(key) || shared.has(key));
    const statements = unit.members.flatMap((file) => file.statements.filter(isLoaded));
    return {
      ...{ unit, statements, isOwn },
      imports: [...possible(unit.members).flatMap(({ imports }) => imports), ...reexports],
      calls: statements
        .flatMap((one) => surveys.get(one)!.calls)
        .filter(({ indicator, isEvaluable }) => isEvaluable || !isOwn(indicator)),
    };
  });
}
