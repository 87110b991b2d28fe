import { lackedIn } from '../../../terms/error-term.js';
import { nameIn } from '../../../terms/term.js';
import { type Authority, authorityOf } from '../../cases/saved-case.js';
import { listed } from '../../input/prose.js';
import { patternOrNothing } from '../../input/term-text.js';
import { groupBy } from '../group-by.js';
import { type Cause, isFailure, isRegression, type Results } from '../results.js';
import { type Cell, cellsOf } from '../rows.js';
import { exampleAmong, isDisputed } from './example.js';
import { aboutOf, Explainer, type Failure, type Group, Passes } from './explain.js';
import { callFeature, type Feature, wordsOf } from './features.js';
import { idOf, slugOf } from './ids.js';
import { aboutCase, featuresOf } from './known-features.js';
import { lacksAmong } from './lacks.js';
import { inOrder, type Ranked } from './order.js';
import { releasedCauses } from './released.js';
import { sweepingAmong } from './sweeping.js';
import { brief, SEVERITIES, symptomOf } from './symptom.js';
import { absentOperator, titled } from './title.js';

const OUTSIDE_ISO: Readonly<Record<Authority, string | undefined>> = {
  iso: undefined,
  own: undefined,
  dcg: 'grammar rules',
  prologue: 'the Prolog prologue',
  cleanup: 'the draft on setup_call_cleanup/3',
  format: 'the proposal for format/2,3',
  common: 'predicates that most systems have',
  dialect: "the system's own documents",
};

interface Draft extends Ranked {
  cause: Cause;
  cells: Cell[];
}

function draftOf(id: string, title: string, severity: Ranked['severity'], cells: Cell[], telling: Cell[]): Draft {
  const undisputed = [telling, cells].find((some) => some.some(({ testCase }) => !isDisputed(testCase)));
  const example = exampleAmong(undisputed ?? telling);
  const scopes = [...new Set(cells.map(({ testCase }) => OUTSIDE_ISO[authorityOf(testCase)]))];
  const outside = scopes.includes(undefined) ? undefined : listed(scopes as string[]);
  const cases = cells.toSorted((a, b) => a.testCase.index - b.testCase.index).map(({ testCase }) => testCase.id);
  return {
    cause: {
      id,
      impl: example.implementation.id,
      title: undisputed ? title : `${title} [a disputed point]`,
      cases,
      example: example.testCase.id,
      ...(outside && { outside }),
    },
    ...{ cells, severity, size: cells.length, isOutside: outside !== undefined, isDisputed: !undisputed },
    about: aboutCase(example.testCase),
  };
}

/** What tells a group that has no features from others with its symptom. */
function placeOf(failures: Failure[]): string[] {
  const [about, other] = new Set(failures.map(aboutOf));
  return about && !other ? [wordsOf(about)] : [];
}

function explained(group: Group, title: string): Draft {
  const { failures, features } = group;
  const symptoms = [...groupBy(failures, ({ symptom }) => symptom.key)];
  const severity = SEVERITIES.find((each) => failures.some(({ symptom }) => symptom.severity === each))!;
  const [{ symptom, cell }] = failures as [Failure];
  const particulars =
    features.length > 0
      ? features.map(wordsOf)
      : symptom.isCause
        ? []
        : failures.length === 1 && !symptom.due
          ? [cell.testCase.id]
          : placeOf(failures);
  const id = idOf([symptoms.length > 1 ? 'fault' : symptom.key, ...particulars.map(slugOf)]);
  const gravest = failures.filter((failure) => failure.symptom.severity === severity);
  return draftOf(
    id,
    title,
    severity,
    failures.map((each) => each.cell),
    gravest.map((each) => each.cell),
  );
}

/** All arities of a name are one cause, as they are written together, and so is the predicate that asks what it has set. */
function lacking(lacks: Map<Cell, string>, groups: Set<Group>): Draft[] {
  const familyOf = (cell: Cell): string => nameIn(lacks.get(cell)!).replace(/^current_(?=char_conversion$|op$)/, '');
  const byOperator = new Map([...groups].map((group) => [absentOperator(group), group]));
  return [...groupBy(lacks.keys(), familyOf)].map(([name, cells]) => {
    const indicators = listed([...new Set(cells.map((cell) => brief(wordsOf(callFeature(lacks.get(cell)!)))))].sort());
    const showing = cells.filter(({ result }) => lackedIn(patternOrNothing(result.outcome?.ball ?? '')));
    // An operator comes with what it names.
    const unread = byOperator.get(name);
    if (unread) groups.delete(unread);
    const title = unread ? `Has no operator ${name}, and lacks ${indicators}` : `Lacks ${indicators}`;
    const all = [...cells, ...(unread?.failures ?? []).map(({ cell }) => cell)];
    return draftOf(idOf(['missing', name]), title, 'result', all, showing.length > 0 ? showing : cells);
  });
}

function causesAmong(cells: readonly Cell[]): Cause[] {
  const failing = cells.filter(({ result }) => isFailure(result));
  if (failing.length === 0) return [];
  const passing = cells.filter(({ result }) => result.verdict === 'pass');
  const passes = new Passes(passing.map(({ testCase }) => featuresOf(testCase)));
  const works = (feature: Feature): boolean =>
    passes.with([feature]) > 2 &&
    passing.filter(({ testCase, result }) => result.outcome?.kind !== 'threw' && featuresOf(testCase).has(feature))
      .length > 2;
  const lacks = lacksAmong(failing, works);
  const others = failing
    .filter((cell) => !lacks.has(cell))
    .map((cell) => ({ cell, symptom: symptomOf(cell), features: featuresOf(cell.testCase) }));
  const sweeping = sweepingAmong(others, passes, lacks.size);
  const swept = new Set(sweeping?.failures);
  const rest = others.filter((failure) => !swept.has(failure));
  const groups = new Set([...(sweeping ? [sweeping] : []), ...new Explainer(rest, passes).groups()]);
  const drafts = lacking(lacks, groups);
  for (const [group, title] of titled(groups, passes)) drafts.push(explained(group, title));
  drafts.sort((a, b) => (a.cause.id < b.cause.id ? -1 : 1));
  const timesSeen = new Map<string, number>();
  for (const { cause } of drafts) {
    const count = timesSeen.set(cause.id, (timesSeen.get(cause.id) ?? 0) + 1).get(cause.id)!;
    if (count > 1) cause.id = idOf([cause.id, String(count)]);
  }
  const standing = ({ cells: members }: Draft): number =>
    members.some(({ result }) => isRegression(result))
      ? 0
      : members.every(({ result }) => result.baseline?.accepted)
        ? 2
        : 1;
  return [0, 1, 2]
    .flatMap((each) => inOrder(drafts.filter((draft) => standing(draft) === each)))
    .map(({ cause }) => cause);
}

/**
 * Folds each implementation's failures into causes, in the order in which to fix them. What a baseline does not expect
 * comes first, and what it accepts last. The whole run is looked at, so another selection can give other causes.
 */
export function causesOf(results: Results): Cause[] {
  if (!results.results.some(isFailure)) return [];
  const cells = groupBy(cellsOf(results), ({ implementation }) => implementation);
  return results.implementations.flatMap((implementation) => causesAmong(cells.get(implementation) ?? []));
}

/** These causes as far as they hold for a part of the run that they were found in. */
export function causesWithin(causes: readonly Cause[], part: Results): Cause[] {
  const cells = groupBy(cellsOf({ ...part, results: part.results.filter(isFailure) }), ({ result }) => result.impl);
  const byId = new Map([...cells].map(([impl, own]) => [impl, new Map(own.map((cell) => [cell.testCase.id, cell]))]));
  return causes.flatMap((cause) => {
    const kept = cause.cases.flatMap((id) => byId.get(cause.impl)?.get(id) ?? []);
    if (kept.length === 0) return [];
    const cases = kept.map(({ testCase }) => testCase.id);
    return { ...cause, cases, example: cases.includes(cause.example) ? cause.example : exampleAmong(kept).testCase.id };
  });
}

/** The causes with these ids. An id of the second release stands for the causes that its failures have now. */
export function causesNamed(id: string, run: Results, causes: readonly Cause[]): Cause[] {
  const named = causes.filter((cause) => cause.id === id);
  if (named.length > 0) return named;
  return releasedCauses(run)
    .filter((cause) => cause.id === id)
    .flatMap(({ impl, cases }) => {
      const results = run.results.filter((each) => each.impl === impl && cases.includes(each.case));
      return causesWithin(causes, { ...run, results }).sort((a, b) => b.cases.length - a.cases.length);
    });
}
