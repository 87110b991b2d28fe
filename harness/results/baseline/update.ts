import { isScalar, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { causesOf } from '../causes/index.js';
import { groupBy } from '../group-by.js';
import { isFailure, resultKey, wasRun, type Result, type Results } from '../results.js';
import { acceptanceOf, type Accepted, acceptedEntries } from './accepted.js';
import { areAlike, type Retries } from './chance.js';
import { type Ending, endingIn, entriesOf, type Entry, patternsOf, takesIn } from './entry.js';
import { ENTRY_KEYS, ROOT_KEYS } from './file.js';
import { type Member, asIn } from './members.js';
import { alphabetical, type Baseline, byKey, editMap, mapUnder, scalar, textAt } from './members.js';
import { noteRan } from './ran.js';
import { type CaseReleases, noteReview } from './review.js';

function listOf(endings: Ending[]): YAMLSeq {
  const fieldsOf = ({ verdict, outcome, output }: Ending): Record<string, string> =>
    verdict === 'pass' ? { verdict } : { verdict, outcome, ...(output && { output }) };
  const mapOf = (ending: Ending): YAMLMap =>
    Object.assign(new YAMLMap(), {
      items: Object.entries(fieldsOf(ending)).map(([key, text]) => new Pair(scalar(key), scalar(text))),
    });
  return Object.assign(new YAMLSeq(), { items: endings.map(mapOf) });
}

function record(node: YAMLMap, { endings: [first, ...others], varies }: Entry, needsReason: boolean): void {
  const { verdict, outcome, output, digest } = first!;
  editMap(node, asIn(ENTRY_KEYS), (fields) => {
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
    if (!needsReason && !textAt(node, 'reason')) fields.delete('reason');
    else if (!fields.has('reason')) fields.set('reason', new Pair(scalar('reason'), scalar('')));
  });
}

/** An entry that varies is kept, and widened if need be, for as long as the case fails in one of its ways. */
function renewed(old: Entry | undefined, tries: Result[]): Entry {
  const isStill = old?.varies && tries.some((result) => isFailure(result) && takesIn(old, result));
  if (isStill && tries.every((result) => takesIn(old, result))) return old;
  if (!isStill && areAlike(tries)) return { endings: [endingIn(tries[0]!)], varies: false };
  return { endings: patternsOf([...(isStill ? old.endings : []), ...tries.map(endingIn)]), varies: true };
}

/** An accepted cause gets the id that most of its failures have now, once a whole run has shown them all. */
function rename(accepted: Map<Accepted, Result[]>, run: Results): void {
  const causes = accepted.size > 0 ? causesOf(run) : [];
  const idOf = new Map(causes.flatMap(({ id, impl, cases }) => cases.map((each) => [resultKey(impl, each), id])));
  for (const [{ node, cause }, results] of accepted) {
    const shares = [...groupBy(results, (result) => idOf.get(resultKey(result.impl, result.case))!)];
    const [commonest] = shares.sort(([, a], [, b]) => b.length - a.length)[0]!;
    if (!shares.some(([id]) => id === cause)) node.set('cause', commonest);
  }
}

export interface Update {
  releases?: CaseReleases;
  retries?: Retries;
  /** No filter or shard has left a case out. */
  isWhole?: boolean;
}

/** Lists what failed, under its accepted cause if it has one, and drops what passed. What did not run stays. */
export function updateBaseline(
  before: Baseline,
  run: Results,
  { releases = new Map(), retries, isWhole }: Update = {},
): Baseline {
  const baseline = { document: before.document.clone() };
  const entryOf = entriesOf(baseline);
  const acceptance = acceptanceOf(run, baseline, { isUpdate: true });
  const causes = acceptedEntries(baseline).filter(({ cause }) => cause !== undefined);
  const updateList = (impl: string, own: Result[], entries: Map<string, Member>): void => {
    const took = new Map(
      causes.filter((each) => each.impl === impl).map(({ node }) => [node, byKey(node.get('took'))]),
    );
    for (const result of own.filter(wasRun)) {
      const [old, tries] = [entryOf(result), [result, ...(retries?.get(result) ?? [])]];
      const accepted = acceptance.entries.get(result);
      if (accepted?.glob !== undefined && !old) continue;
      const entry = tries.some(isFailure) ? renewed(old, tries) : undefined;
      const from = old?.accepted ? took.get(old.accepted.node)! : entries;
      const to = (accepted && took.get(accepted.node)) ?? from;
      const member = from.get(result.case);
      from.delete(result.case);
      if (entry === undefined) continue;
      if (member) to.set(result.case, member);
      if (entry !== old || to !== from) record(mapUnder(to, result.case), entry, to === entries);
    }
    for (const [node, members] of took) {
      const list = Object.assign(new YAMLMap(), { items: [...members.values()] });
      editMap(list, alphabetical, () => {});
      Object.assign(node, { flow: false }).set('took', list);
    }
  };
  editMap(baseline.document.contents as YAMLMap, asIn(ROOT_KEYS), (root) => {
    editMap(mapUnder(root, 'implementations'), alphabetical, (lists) => {
      for (const { id } of run.implementations) {
        const own = run.results.filter(({ impl, trouble }) => impl === id && !trouble);
        editMap(mapUnder(lists, id), alphabetical, (entries) => updateList(id, own, entries));
        noteReview(root, before, id, own, releases);
        noteRan(root, before, id, own);
      }
    });
  });
  const byCause = [...acceptance.entries.keys()].filter(
    (result) => acceptance.entries.get(result)!.cause !== undefined,
  );
  if (isWhole)
    rename(
      groupBy(byCause, (result) => acceptance.entries.get(result)!),
      run,
    );
  return { document: baseline.document };
}
