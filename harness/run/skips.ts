import { subsumes } from '../../terms/compare.js';
import { type Term, isCompound } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { termText } from '../input/term-text.js';
import { type Probed, isProbed } from './probes.js';
import type { Target } from './targets.js';

/** Why a case is not for this implementation. */
export function skipReason(one: Case, { implementation, connection }: Target, probed: Probed = {}): string | undefined {
  if (one.skip !== undefined) return one.skip;
  if (one.dialect !== undefined && one.dialect !== implementation.dialect) return `it tests the ${one.dialect} manual`;
  for (const [flag, wanted] of Object.entries(one.requires ?? {})) {
    const value = Object.hasOwn(connection.flags, flag) ? connection.flags[flag] : undefined;
    if (value !== undefined && meets(value, wanted)) continue;
    const asksForRange =
      flag === 'max_integer'
        ? isCompound(wanted, 'at_least', 1)
        : flag === 'min_integer' && isCompound(wanted, 'at_most', 1);
    if (asksForRange && connection.flags.bounded === 'false') continue;
    if (isProbed(flag)) {
      if (probed[flag] !== undefined && meets(probed[flag], wanted)) continue;
      return `it requires ${flag}: ${termText(wanted)}, and ${probed[flag] === undefined ? 'that cannot be tried here' : `the system has ${probed[flag]}`}`;
    }
    const found = value === undefined ? 'there is no such flag' : `it is ${termText(value)}`;
    return `it requires the flag ${flag} to be ${termText(wanted)}, and ${found}`;
  }
  return undefined;
}

function meets(value: Term, wanted: Term): boolean {
  const isLeast = isCompound(wanted, 'at_least', 1);
  if (!isLeast && !isCompound(wanted, 'at_most', 1)) return subsumes(wanted, value);
  const [bound] = wanted.args;
  return typeof value === 'bigint' && typeof bound === 'bigint' && (isLeast ? value >= bound : value <= bound);
}
