// A file without what the system is known to refuse, loaded again and again until nothing more is refused.
import { isError, type LoadMessage } from '../../adapters/adapter.js';
import { formatAtom } from '../../terms/atomic-text.js';
import { Compound, type Term, Var, arityIn, indicatorOf, nameIn, nameOf, unqualified } from '../../terms/term.js';
import { partsOfClause } from '../../terms/text/meta-arguments.js';
import { contentsOf } from '../../terms/text/outline.js';
import { mayUnify } from '../../terms/walk.js';
import { words } from '../standard/vocabulary/vocabulary.js';
import { type Said, gistOf, namesPredicate, saidAt, subjectOf } from './places.js';
import { EXPORTED, PROBE_FILE, PROBE_HEADER, type Prober, asProgram } from './probes.js';
import type { Statement } from './project.js';
import type { Reading } from './readings.js';
import { type Scope, type Surveys } from './survey.js';

/** For one file. */
const MOST_LOADS = 40;
/** Any other directive may need what has been left out, or must not run twice. */
const DECLARATIONS = words('op set_prolog_flag dynamic discontiguous multifile meta_predicate');
const EXPANSIONS = words('term_expansion goal_expansion');
const DISARMED = 'check_disarmed_';

interface Known {
  reading: Reading;
  preamble: string[];
  /** The statements that the system cannot read, and the directives that it lacks. */
  unread: ReadonlySet<Statement | undefined>;
  lacked: ReadonlySet<Statement>;
}

/** As every system reads them. */
function declarationsIn(statements: readonly Statement[]): string[] {
  return contentsOf(statements.filter(({ directive }) => directive !== undefined)).declares.map(
    ({ declaration, indicator }) => `${declaration}((${formatAtom(nameIn(indicator))})/${arityIn(indicator)})`,
  );
}

/** The patterns of the terms that these statements expand. */
function expandedBy(statements: readonly Statement[]): Term[] {
  return contentsOf(statements)
    .defines.map(({ head }) => unqualified(head))
    .flatMap((head) => (head instanceof Compound && head.name === 'term_expansion' ? head.args[0]! : []));
}

/** An expansion gets another name, since what it calls is not there. */
function disarmed({ passage: { text, tokens } }: Statement): string {
  const hook = tokens.slice(0, 3).find((token) => token.kind === 'name' && EXPANSIONS.includes(token.text));
  return hook === undefined ? text : text.replace(hook.text, DISARMED + hook.text);
}

class Rest {
  private readonly preface: string;
  private loads = 0;

  constructor(
    private readonly prober: Prober,
    scope: Scope,
    private readonly surveys: Surveys,
    private readonly known: Known,
  ) {
    const { preamble, reading } = known;
    const elsewhere = declarationsIn(scope.statements.filter(({ file }) => file !== reading.file));
    this.preface = asProgram(
      [...preamble, ...reading.given, ...elsewhere],
      ...(preamble.includes(PROBE_HEADER) ? [EXPORTED] : []),
    );
  }

  get isSpent(): boolean {
    return this.loads >= MOST_LOADS;
  }

  /** Each statement stands on its own line of the file, counted from the end of the preface. */
  private textOf(statements: readonly Statement[]): string {
    let line = 1;
    const texts = statements.map((statement) => {
      const text = this.known.unread.has(statement)
        ? asProgram(declarationsIn([statement])).replaceAll('\n', ' ')
        : `${disarmed(statement)} . `;
      const gap = '\n'.repeat(statement.line - line);
      line = statement.line + text.split('\n').length - 1;
      return gap + text;
    });
    return `${this.preface}${texts.join('')}\n`;
  }

  /** Without what it says of a call, since the rest of the project is not there. */
  async load(statements: readonly Statement[]): Promise<LoadMessage[]> {
    this.loads++;
    const surveys = statements.map((one) => this.surveys.get(one)!);
    const defined = new Set(surveys.flatMap(({ defines }) => defines));
    const called = new Set(
      surveys.flatMap(({ uses }) => uses.flatMap(({ role, term }) => (role === 'goal' ? indicatorOf(term) : []))),
    );
    const absent = [...called].filter((indicator) => !defined.has(indicator));
    const before = this.preface.split('\n').length - 1;
    return (await this.prober.load(this.textOf(statements)))
      .filter(({ message }) => !absent.some((indicator) => namesPredicate(message, indicator)))
      .map(({ severity, file, line, message }) => ({
        severity,
        line: file === PROBE_FILE ? line! - before : undefined,
        message: gistOf(message).replaceAll('check_probe:', '').replaceAll(DISARMED, ''),
      }));
  }

  /** The last of the fewest statements that bring this error. */
  async culpritOf({ message }: LoadMessage, statements: readonly Statement[]): Promise<Statement | undefined> {
    let [without, within] = [-1, statements.length];
    while (within - without > 1) {
      const middle = (without + within) >> 1;
      if ((await this.load(statements.slice(0, middle))).some((one) => one.message === message)) within = middle;
      else without = middle;
    }
    return statements[within - 1];
  }
}

export async function loadRest(
  prober: Prober,
  scope: Scope,
  surveys: Surveys,
  known: Known,
): Promise<{ said: Said[]; isCutShort: boolean }> {
  const { reading, unread, lacked } = known;
  const patterns = expandedBy([...surveys.keys()]);
  const isKept = (one: Statement): boolean => {
    const { term, directive, passage } = one;
    if (directive !== undefined) return !lacked.has(one) && DECLARATIONS.includes(nameOf(directive));
    if (term === undefined || unread.has(one) || passage.startsWith('?-')) return false;
    // What the project expands is not what the system would compile. An expansion that takes any term leaves rules be.
    const isFact = partsOfClause(term).head === term;
    return !patterns.some((pattern) => (pattern instanceof Var ? isFact : mayUnify(pattern, term)));
  };
  const rest = new Rest(prober, scope, surveys, known);
  const said: Said[] = [];
  let kept = reading.statements.filter(isKept);
  while (kept.length > 0) {
    if (rest.isSpent) return { said, isCutShort: true };
    const heard = await rest.load(kept);
    const refused: Said[] = [];
    for (const one of heard) {
      const { line, message } = one;
      const statement =
        line !== undefined
          ? kept.findLast((each) => each.line <= line)
          : isError(one)
            ? await rest.culpritOf(one, kept)
            : subjectOf(message, kept, surveys);
      if (statement) (isError(one) ? refused : said).push(saidAt(statement, one));
    }
    if (refused.length === 0) return { said, isCutShort: heard.some(isError) };
    said.push(...refused);
    // A predicate that it will not have defined is refused in each of its clauses.
    const isRefused = (one: Statement): boolean =>
      refused.some(
        ({ statement, message }) =>
          statement === one ||
          surveys
            .get(one)!
            .defines.some((each) => each === surveys.get(statement!)!.defines[0] && namesPredicate(message, each)),
      );
    kept = kept.filter((one) => !isRefused(one));
  }
  return { said, isCutShort: false };
}
