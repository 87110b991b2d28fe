// What the recorded run shows about the predicates that a project calls.
import { nameIn } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { saveCase } from '../cases/saved-case.js';
import { casesOfNames, summaryOf, type Support } from '../results/predicates.js';
import { RECORDED_SYSTEMS, withRecordings } from '../results/recorded.js';
import type { Results, SavedImplementation } from '../results/results.js';
import { type Row, rowsOf } from '../results/rows.js';
import { LATEST_EDITION } from '../standard/editions.js';

const DIRECTIVE_CASES = 10;

function recordedRunOf(cases: readonly Case[]): Results {
  const run: Results = {
    version: 1,
    standard: LATEST_EDITION,
    implementations: [],
    cases: cases.map(saveCase),
    results: [],
  };
  return withRecordings(run, cases, RECORDED_SYSTEMS);
}

export class RecordedCalls {
  readonly implementations: SavedImplementation[];
  /** For each, the systems that lack it. */
  private readonly directives = new Map<string, string[]>();
  private readonly rows: Map<string, Row[]>;

  constructor(
    private readonly corpus: readonly Case[],
    indicators: readonly string[],
  ) {
    const names = [...new Set(indicators.map(nameIn))];
    const about = [...casesOfNames(corpus, names)].filter(([indicator]) => indicators.includes(indicator));
    const wanted = new Set(about.flatMap(([, cases]) => cases));
    const run = recordedRunOf(corpus.filter((one) => wanted.has(one)));
    const byId = new Map(rowsOf(run).map((row) => [row.testCase.id, row]));
    this.implementations = run.implementations;
    this.rows = new Map(about.map(([indicator, cases]) => [indicator, cases.map(({ id }) => byId.get(id)!)]));
  }

  rowsAbout(indicator: string): Row[] {
    return this.rows.get(indicator) ?? [];
  }

  /** Undefined when no case shows it. */
  supportOf(indicator: string, id: string): Support | undefined {
    const column = this.implementations.findIndex((each) => each.id === id);
    return summaryOf(indicator, this.rowsAbout(indicator), this.implementations, [column]).supports[0];
  }

  /** It refused a case's program for having this directive. */
  lacksDirective(indicator: string, id: string): boolean {
    if (!this.directives.has(indicator)) {
      const cases = this.corpus.filter(({ program }) => program?.includes(`:- ${nameIn(indicator)}(`));
      const refusal = `domain_error(directive,${indicator})`;
      const { results } = recordedRunOf(cases.slice(0, DIRECTIVE_CASES));
      this.directives.set(
        indicator,
        results.filter(({ outcome }) => outcome?.ball?.includes(refusal)).map(({ impl }) => impl),
      );
    }
    return this.directives.get(indicator)!.includes(id);
  }
}
