import { isLibraryPart, type Unsupported } from '../../adapters/adapter.js';
import { trouble } from '../../adapters/driver/trouble.js';
import { isNative } from '../../adapters/systems/registry.js';
import { subsumes } from '../../terms/compare.js';
import { type Term, isCompound } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { termText } from '../input/term-text.js';
import { type Probed, isProbed } from './probes.js';
import type { Target } from './targets.js';

/** Why a case is not for this implementation. */
export function skipOf(
  one: Case,
  { implementation, connection }: Target,
  probed: Probed = {},
): Unsupported | undefined {
  const skip = (reason: string): Unsupported => ({ kind: 'unsupported', reason });
  if (one.skip !== undefined) return skip(one.skip);
  if (one.dialect !== undefined && one.dialect !== implementation.dialect)
    return skip(`it tests the ${one.dialect} manual`);
  if (isLibraryPart(one.part) && !isNative(implementation)) return skip(`only native systems run the part ${one.part}`);
  let unanswered: Unsupported | undefined;
  for (const [flag, wanted] of Object.entries(one.requires ?? {})) {
    const value = Object.hasOwn(connection.flags, flag) ? connection.flags[flag] : undefined;
    if (value !== undefined && meets(value, wanted)) continue;
    const asksForRange =
      flag === 'max_integer'
        ? isCompound(wanted, 'at_least', 1)
        : flag === 'min_integer' && isCompound(wanted, 'at_most', 1);
    if (asksForRange && connection.flags.bounded === 'false') continue;
    if (!isProbed(flag)) {
      const found = value === undefined ? 'there is no such flag' : `it is ${termText(value)}`;
      return skip(`it requires the flag ${flag} to be ${termText(wanted)}, and ${found}`);
    }
    const [found, need] = [probed[flag], `it requires ${flag}: ${termText(wanted)}`];
    if (typeof found === 'string') {
      if (!meets(found, wanted)) return skip(`${need}, and the system has ${found}`);
    } else if (found?.trouble) unanswered = trouble(`${need}, and ${found.reason}`);
    else return skip(`${need}, and that cannot be tried here`);
  }
  return unanswered;
}

function meets(value: Term, wanted: Term): boolean {
  const isLeast = isCompound(wanted, 'at_least', 1);
  if (!isLeast && !isCompound(wanted, 'at_most', 1)) return subsumes(wanted, value);
  const [bound] = wanted.args;
  return typeof value === 'bigint' && typeof bound === 'bigint' && (isLeast ? value >= bound : value <= bound);
}
