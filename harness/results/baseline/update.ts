import { isScalar, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { causesOf } from '../causes/index.js';
import { isFailure, type Result, type Results } from '../results.js';
import { acceptanceOf } from './accepted.js';
import { areAlike, type Retries } from './chance.js';
import { type Ending, endingIn, entriesOf, type Entry, patternsOf, takesIn } from './entry.js';
import { ENTRY_KEYS, ROOT_KEYS } from './file.js';
import { alphabetical, type Baseline, editMap, mapUnder, scalar, textAt } from './members.js';
import { noteRan } from './ran.js';
import { type CaseReleases, noteReview } from './review.js';

const asInAnEntry = (a: string, b: string): number => ENTRY_KEYS.indexOf(a) - ENTRY_KEYS.indexOf(b);

function listOf(endings: Ending[]): YAMLSeq {
  const fieldsOf = ({ verdict, outcome, output }: Ending): Record<string, string> =>
    verdict === 'pass' ? { verdict } : { verdict, outcome, ...(output && { output }) };
  const mapOf = (ending: Ending): YAMLMap =>
    Object.assign(new YAMLMap(), {
      items: Object.entries(fieldsOf(ending)).map(([key, text]) => new Pair(scalar(key), scalar(text))),
    });
  return Object.assign(new YAMLSeq(), { items: endings.map(mapOf) });
}

function record(node: YAMLMap, { endings: [first, ...others], varies }: Entry): void {
  const { verdict, outcome, output, digest } = first!;
  editMap(node, asInAnEntry, (fields) => {
    for (const [key, text] of Object.entries({
      verdict,
      outcome,
      output,
      digest,
      varies: varies ? 'true' : undefined,
    })) {
      const field = fields.get(key);
      if (text === undefined) fields.delete(key);
      else if (textAt(node, key) !== text) {
        const comment = isScalar(field?.value) ? field.value.comment : undefined;
        fields.set(key, new Pair(field?.key ?? scalar(key), Object.assign(scalar(text), { comment })));
      }
    }
    if (others.length === 0) fields.delete('or');
    else fields.set('or', new Pair(fields.get('or')?.key ?? scalar('or'), listOf(others)));
    if (!fields.has('reason')) fields.set('reason', new Pair(scalar('reason'), scalar('')));
  });
}

/** An entry that varies is kept, and widened if need be, for as long as the case fails in one of its ways. */
function renewed(old: Entry | undefined, tries: Result[]): Entry {
  const isStill = old?.varies && tries.some((result) => isFailure(result) && takesIn(old, result));
  if (isStill && tries.every((result) => takesIn(old, result))) return old;
  if (!isStill && areAlike(tries)) return { endings: [endingIn(tries[0]!)], varies: false };
  return { endings: patternsOf([...(isStill ? old.endings : []), ...tries.map(endingIn)]), varies: true };
}

/** The failures that `accepted` takes in under any filter: not those that only a missing built-in drags down. */
function alwaysAccepted(run: Results, baseline: Baseline): Set<Result> {
  const cases = new Map(run.cases.map((testCase) => [testCase.id, testCase]));
  const causeAlone = (result: Result): string | undefined =>
    causesOf({ ...run, cases: cases.has(result.case) ? [cases.get(result.case)!] : [], results: [result] })[0]?.id;
  const entries = [...acceptanceOf(run, baseline).entries];
  return new Set(entries.flatMap(([result, { cause }]) => (!cause || cause === causeAlone(result) ? result : [])));
}

/** Lists what failed and is not accepted, and drops what passed. Entries that did not run, or were skipped, stay. */
export function updateBaseline(
  baseline: Baseline,
  run: Results,
  releases: CaseReleases = new Map(),
  retries: Retries = new Map(),
): Baseline {
  const entryOf = entriesOf(baseline);
  const { implementations, results } = run;
  const accepted = alwaysAccepted(run, baseline);
  const document = baseline.document.clone();
  editMap(
    document.contents as YAMLMap,
    (a, b) => ROOT_KEYS.indexOf(a) - ROOT_KEYS.indexOf(b),
    (root) => {
      editMap(mapUnder(root, 'implementations'), alphabetical, (lists) => {
        for (const { id } of implementations) {
          const own = results.filter(({ impl, trouble }) => impl === id && !trouble);
          noteReview(root, baseline, id, own, releases);
          noteRan(root, baseline, id, own);
          editMap(mapUnder(lists, id), alphabetical, (entries) => {
            for (const result of own) {
              const [old, tries] = [entryOf(result), [result, ...(retries.get(result) ?? [])]];
              if (result.verdict === 'skip' || (accepted.has(result) && !old && areAlike(tries))) continue;
              const entry = tries.some(isFailure) ? renewed(old, tries) : undefined;
              if (entry === undefined) entries.delete(result.case);
              else if (entry !== old) record(mapUnder(entries, result.case), entry);
            }
          });
        }
      });
    },
  );
  return { document };
}
