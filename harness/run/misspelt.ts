import { distance } from 'fastest-levenshtein';
import type { Term } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import type { Problem } from '../input/input-error.js';
import { FLAGS } from '../standard/builtins/tables.js';
import { PROBES } from './probes.js';
import type { Target } from './targets.js';

/** What a requirement can name on any system, with the values that it is known to take. */
const REQUIREMENTS = new Map<Term, Term[]>([
  ...[...FLAGS].map(([flag, { values }]): [Term, Term[]] => [flag, values]),
  ...['max_integer', 'min_integer', 'max_arity'].map((flag): [Term, Term[]] => [flag, []]),
  ...Object.entries(PROBES).map(([flag, { values }]): [Term, Term[]] => [flag, [...values, 'other']]),
]);

/** Only a near miss counts, since any other word may be that of a system that is not in this run. */
function meantBy(word: Term, choices: Term[]): Term | undefined {
  if (typeof word !== 'string' || choices.includes(word)) return undefined;
  return choices.find((choice) => typeof choice === 'string' && distance(word, choice) <= (word.length > 4 ? 2 : 1));
}

/** A misspelt requirement is never met, so its case would be skipped for ever. */
export function misspeltRequirements(cases: readonly Case[], targets: readonly Target[]): Problem[] {
  const flags = [...REQUIREMENTS.keys(), ...targets.flatMap(({ connection }) => Object.keys(connection.flags))];
  const problems = new Map<string, Problem>();
  for (const { requires = {}, file, line, packaged } of cases) {
    for (const [flag, wanted] of packaged ? [] : Object.entries(requires)) {
      const values = [
        ...(REQUIREMENTS.get(flag) ?? []),
        ...targets.flatMap(({ connection }) => connection.flags[flag] ?? []),
      ];
      const [name, value] = [meantBy(flag, flags), REQUIREMENTS.has(flag) ? meantBy(wanted, values) : undefined];
      if (name === undefined && value === undefined) continue;
      const slip = name === undefined ? `${flag} is never ${String(wanted)}` : `there is no flag ${flag}`;
      const message = `requires: ${slip}; did you mean ${String(name ?? value)}?`;
      if (!problems.has(message)) problems.set(message, { file, line, message });
    }
  }
  return [...problems.values()];
}
