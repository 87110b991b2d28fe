// A built-in that the implementation lacks, and what that drags down.
import { nameIn } from '../../../terms/term.js';
import { usesOf } from '../../cases/uses.js';
import type { Cell } from '../rows.js';
import type { Member, Symptom } from './title.js';

function lacked({ result }: Cell): string | undefined {
  return result.deviations.find(({ rule }) => rule === 'missing-builtin')?.indicator;
}

/** All arities of a name are one cause, as they are written together. */
export function missingSymptom(cell: Cell): Symptom | undefined {
  const indicator = lacked(cell);
  if (indicator === undefined) return undefined;
  return {
    key: ['missing', nameIn(indicator)],
    observed: indicator,
    says: (observed) => `lacks ${observed.replace(' or ', ' and ')}`,
    everywhere: true,
  };
}

/**
 * A case can hide a missing built-in: it catches the error, or the judge could not be sure of the name. It joins that
 * cause when another case shows the lack. This is the one step in which a result's cause depends on its neighbours.
 */
export function draggedDown(members: readonly Member[]): Member[] {
  const missing = new Map(members.flatMap(({ cell, symptom }) => (lacked(cell) ? [[lacked(cell)!, symptom]] : [])));
  return members.map((member) => {
    const { testCase, result } = member.cell;
    const text = `${testCase.goal} ${testCase.program ?? ''}`;
    const mayHide = text.includes('catch(') || result.outcome?.ball?.startsWith('error(existence_error(procedure,');
    if (missing.size === 0 || result.verdict !== 'fail' || lacked(member.cell) || !mayHide) return member;
    const { goal, expression } = usesOf(testCase);
    const symptom = [...goal, ...expression].map((indicator) => missing.get(indicator)).find(Boolean);
    return symptom ? { ...member, symptom: { ...symptom, indirect: true } } : member;
  });
}
