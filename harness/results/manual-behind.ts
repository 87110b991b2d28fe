// A dialect case that stops passing because the system has come round to the standard.
import type { Connection, Outcome } from '../../adapters/adapter.js';
import { subsumes } from '../../terms/compare.js';
import { Compound, indicatorOf, isCompound, operands, Var } from '../../terms/term.js';
import { outlineOf } from '../../terms/text/outline.js';
import { mentions } from '../../terms/text/scan.js';
import { patternOf } from '../cases/from-outcome.js';
import { authorityOf, type SavedCase } from '../cases/saved-case.js';
import { patternOrNothing } from '../input/term-text.js';
import { sameOutcome } from '../judge/sameness.js';
import { type SavedOutcome, saveOutcome } from '../judge/saved-outcome.js';
import { vocabularyDeviations } from '../judge/vocabulary-rules.js';
import type { Edition } from '../standard/editions.js';
import { isInStandard } from '../standard/parts.js';
import type { Change, Changes } from './changes.js';

const TIMEOUT_MS = 5000;

/** The goal ends in `Formal \= ISO_ERROR`, so its failure says that the error now comes. */
function deniesIsoError({ goal }: SavedCase, standard: Edition): boolean {
  const last = operands(patternOrNothing(goal) ?? 'true', ',').at(-1);
  if (!isCompound(last, '\\=', 2) || !mentions(goal, 'catch')) return false;
  return vocabularyDeviations(new Compound('error', [last.args[1], new Var()]), standard).length === 0;
}

/** The engine has no word on a system's own built-in: to lose one is a regression. */
function isStandard(testCase: SavedCase): boolean {
  const { uses, defines } = outlineOf(testCase);
  const own = new Set(defines.map(({ head }) => indicatorOf(head)));
  const isKnown = (indicator: string): boolean => isInStandard(indicator) || own.has(indicator);
  return uses.some(({ line }) => line === undefined) && uses.every(({ term }) => isKnown(indicatorOf(term)));
}

async function outcomeOn(engine: Connection, testCase: SavedCase): Promise<Outcome | undefined> {
  const { goal, program, input, files, expected } = testCase;
  const solutions = expected.some(({ answers }) => answers) ? 'all' : 'first';
  const captureOutput = expected.some(({ output }) => output !== undefined);
  let found: Outcome | undefined;
  await engine.run(
    [{ goal, program, input, files, solutions, captureOutput, timeoutMs: TIMEOUT_MS }],
    'warm',
    (_, outcome) => (found = outcome.kind === 'unsupported' ? undefined : outcome),
  );
  return found;
}

function agrees(reference: Outcome, saved: SavedOutcome | undefined): boolean {
  if (saved?.kind !== reference.kind || reference.kind === 'unreadable') return false;
  if (reference.kind !== 'threw') return sameOutcome(saveOutcome(reference), saved);
  const ball = patternOrNothing(saved.ball ?? '');
  return ball !== undefined && subsumes(patternOf(reference.ball), ball);
}

/** Takes such cases out of the regressions. The engine is started only when one needs its word. */
export async function excuseManuals(changes: Changes, connect: () => Promise<Connection>): Promise<Changes> {
  let engine: Connection | undefined;
  const isBehind = async ({ kind, before, after }: Change): Promise<boolean> => {
    if (kind !== 'regression' || after!.result.verdict !== 'fail') return false;
    const { testCase, result, implementation } = after!;
    if (authorityOf(testCase) !== 'dialect' || implementation.model || !isStandard(testCase)) return false;
    if (result.outcome?.kind === 'failed' && deniesIsoError(testCase, changes.after.standard)) return true;
    const reference = await outcomeOn((engine ??= await connect()), testCase);
    return reference !== undefined && agrees(reference, result.outcome) && !agrees(reference, before!.result.outcome);
  };
  try {
    const judged: Change[] = [];
    for (const change of changes.changes) {
      judged.push((await isBehind(change)) ? { ...change, kind: 'changed', manualBehind: true } : change);
    }
    return { ...changes, changes: judged };
  } finally {
    await engine?.close();
  }
}
