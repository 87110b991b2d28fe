import { expectedOn } from '../../cases/case.js';
import { authorityOf, type SavedExpectation } from '../../cases/saved-case.js';
import type { Cell } from '../rows.js';
import { ballSymptom, missingErrorSymptom } from './balls.js';
import { missingSymptom } from './missing.js';
import type { Subject } from './subject.js';
import type { Symptom } from './title.js';
import { traitOf } from './traits.js';
import { answerSymptom, outputSymptom } from './values.js';

const BALL_RULES = ['wrong-class', 'wrong-argument', 'wrong-culprit', 'unexpected-error'];

export function symptomOf(cell: Cell, subject: Subject): Symptom {
  const missing = missingSymptom(cell);
  if (missing) return missing;
  const symptom = failureSymptom(cell, subject);
  // A manual and a part are other promises than the standard, and are kept or broken apart from it.
  const scope = authorityOf(cell.testCase) === 'dialect' ? 'manual' : (cell.testCase.part ?? '');
  return { ...symptom, key: [scope, ...symptom.key] };
}

function failureSymptom(cell: Cell, subject: Subject): Symptom {
  const { testCase, implementation, result } = cell;
  const { verdict, outcome, deviations, nearest = 0 } = result;
  if (verdict === 'crash') return { key: ['crash', subject.name], says: () => 'crashes', vague: true };
  if (verdict === 'timeout') return { key: ['hang', subject.name], says: () => 'hangs', vague: true };
  const expectation: SavedExpectation = expectedOn(testCase, implementation)[nearest] ?? {};
  const has = (...rules: string[]): boolean => deviations.some(({ rule }) => rules.includes(rule));
  if (has('missing-error')) return missingErrorSymptom(cell, expectation, subject);
  if (has(...BALL_RULES) && outcome?.ball !== undefined) return ballSymptom(cell, expectation, subject);
  if (outcome?.kind === 'unreadable') return unreadableSymptom(cell, subject);
  if (has('wrong-output') && !has('wrong-answer')) return outputSymptom(cell, expectation, subject);
  return answerSymptom(cell, subject);
}

function unreadableSymptom({ testCase, result }: Cell, subject: Subject): Symptom {
  const { load, file } = testCase;
  const part = result.outcome?.detail === 'program' ? 'program' : 'goal';
  const verb = part === 'goal' ? 'read' : 'load';
  // The cases of a user's file share what they load, and all fail with it.
  if (part === 'program' && authorityOf(testCase) === 'own') {
    const what = load?.join(' or ') || `a program of ${file}`;
    return { key: ['unloadable', load?.join('-') || file], says: () => `cannot load ${what}`, everywhere: true };
  }
  const trait = traitOf(testCase, subject);
  return {
    key: ['unreadable', trait?.key ?? `${part}-${part === 'goal' ? subject.family : subject.name}`],
    says: () => (trait ? `cannot read ${trait.words}` : `cannot ${verb} the ${part}`),
  };
}
