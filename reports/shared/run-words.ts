import { type Result, type Results, type SavedImplementation } from '../../harness/results/results.js';
import type { Cell } from '../../harness/results/rows.js';
import { type Gap, gapsIn } from '../../harness/results/status.js';
import type { Edition } from '../../harness/standard/editions.js';
import { counted, firstFew, numeral } from './counts.js';

const MAX_NAMED = 5;
export const MODEL_REMARK = 'A model is the bundled engine playing a manual, not the system itself.';

export const REFERENCE_REMARK = "The reference is catchball's own engine, not a system under test.";
export const TROUBLE_TITLE = "The harness's own trouble, which says nothing about the system";
export const EDITION_NAMES: Readonly<Record<Edition, string>> = {
  '1995': 'ISO/IEC 13211-1:1995',
  cor1: 'ISO/IEC 13211-1:1995 with Corrigendum 1',
  cor2: 'ISO/IEC 13211-1:1995 with Corrigenda 1 and 2',
  cor3: 'ISO/IEC 13211-1:1995 with its corrigenda',
};

export function labelOf({ id, model, recorded }: SavedImplementation): string {
  return model ? `${id} (model)` : recorded ? `${id} (recorded)` : id;
}

export function cellName({ testCase, implementation }: Cell): string {
  return `${testCase.id} on ${labelOf(implementation)}`;
}

export function behindInWords({ id, behind }: SavedImplementation): string[] {
  return behind === undefined ? [] : [`${id} is behind its system. ${behind}`];
}

/** `isNaming` is for a report that does not mark each of them. */
export function recordedRemarks(implementations: readonly SavedImplementation[], isNaming: boolean = false): string[] {
  const recorded = implementations.filter((each) => each.recorded);
  if (recorded.length === 0) return [];
  const dates = [...new Set(recorded.flatMap(({ date }) => date ?? []))].sort().join(' and ');
  const names = recorded.map(({ id, version }) => `${id} ${version.split('-')[0]}`).join(', ');
  const when = dates && ` on ${dates}`;
  return [
    isNaming
      ? `Recorded${when}, not run here: ${names}.`
      : `The systems marked "recorded" did not run here, but${when || ' earlier'}.`,
  ];
}

function confirmationRemarks(results: readonly Result[]): string[] {
  const tried = results.filter(({ confirmation }) => confirmation);
  if (tried.length === 0) return [];
  const having = (status: string): Result[] => tried.filter(({ confirmation }) => confirmation!.status === status);
  const [differing, untried] = [having('differs'), having('untried').length];
  const names = firstFew(
    differing.map((result) => `${result.case} on ${result.impl}`),
    MAX_NAMED,
  );
  const counts = [
    `${numeral(having('reproduced').length)} of ${counted(tried.length, 'failure')} reproduced`,
    ...(untried > 0 ? [`${numeral(untried)} could not be tried`] : []),
    ...(differing.length > 0 ? [`${numeral(differing.length)} did not reproduce: ${names.join(', ')}`] : []),
  ];
  return [`With no driver, ${counts.join('; ')}.`];
}

export const GAP_WORDS: Readonly<Record<Gap, string>> = {
  partial: 'This run is partial: some of its cases have no result.',
  trouble: 'The run is incomplete: the harness had trouble.',
  rules: 'These are not all of the results: --rule or --cause left some out.',
};

/** What counts against a run as a whole, for the formats that are read as passing or failing. */
export function objectionsTo(results: Results): string[] {
  return [...gapsIn(results).map((gap) => GAP_WORDS[gap]), ...(results.stale ?? [])];
}

/** What a reader must know before trusting the figures. Every format shows these. */
export function remarksOf(run: Results): string[] {
  const { shard, compiled, notices = [], stale = [], results } = run;
  const unreviewed = results.filter(({ baseline }) => baseline?.status === 'unreviewed').length;
  return [
    ...(gapsIn(run).includes('partial') ? [GAP_WORDS.partial] : []),
    ...stale,
    ...recordedRemarks(run.implementations),
    ...(shard ? [`This is shard ${shard.index}/${shard.total} of a run of ${counted(shard.cases, 'case')}.`] : []),
    ...(unreviewed > 0
      ? [
          `${counted(unreviewed, 'failure is', 'failures are')} not yet reviewed, in cases newer than the baseline. --update-baseline takes them in; --strict makes them count.`,
        ]
      : []),
    ...(compiled ? ['Each goal ran as the body of a consulted clause.'] : []),
    ...(run.with ? [`Each case ran with the libraries for ${run.with.join(' and ')}.`] : []),
    ...confirmationRemarks(results),
    ...notices,
  ];
}
