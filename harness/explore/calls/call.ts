import { parseTerm } from '../../../terms/reader.js';
import { Compound, type Term, Var, isCompound } from '../../../terms/term.js';
import { subterms, termVariables } from '../../../terms/walk.js';
import { type Fault, isUnsettled, pairIn } from '../../standard/arguments/faults.js';
import { CLAUSES, fixtureOf } from '../../standard/arguments/fixtures.js';
import { type Random, seeded } from '../../standard/arguments/generators.js';
import type { Entry, Settled } from '../../standard/entry.js';
import { goalText } from '../goal-text.js';

/** One call of a built-in, with the faults that its entry finds in it. */
export interface Call {
  entry: Entry;
  args: Term[];
  faults: Fault[];
  settled: Settled;
  /** The goals before the call; empty when it needs none. */
  setUp: string;
  /** The whole text, with `setUp`. */
  goal: string;
  /** The variables whose values are compared. */
  names: string[];
}

/** S, R and P are the fixtures' own. */
const VARIABLE_NAMES = 'XYZABCDEFGHIJKLMNO';
/** Of every 20 goals, how many are drawn with no, one and two faulty arguments. */
const FAULTY_ARGUMENTS = [5, 12, 3].flatMap((share, count) => Array<number>(share).fill(count));
/** An entry is used up after this many draws in a row that give nothing new. */
const PATIENCE = 200;

/** Gives nothing for a call that the standard does not settle, or that is not known to be safe. */
export function callOf(entry: Entry, args: Term[]): Call | undefined {
  const variables = args.flatMap(termVariables);
  if (!entry.shares && new Set(variables).size < variables.length) return undefined;
  const faults = [...entry.kinds.flatMap((kind, at) => kind.check(args[at]!)), ...(entry.conditions?.(...args) ?? [])];
  const settled = faults.length > 0 ? 'truth' : (entry.settled?.(...args) ?? 'answers');
  if (faults.some(isUnsettled) || settled === 'nothing') return undefined;
  return { entry, args, faults, settled, ...spell(entry, args, settled === 'answers') };
}

function spell(entry: Entry, args: Term[], showsAnswers: boolean): Pick<Call, 'setUp' | 'goal' | 'names'> {
  const { name, current } = entry;
  const variableNames = new Map<Var, string>();
  const steps: string[] = [];
  const actual = args
    .map((argument) => {
      const fixture = fixtureOf(argument);
      if (!fixture) return argument;
      const variable = new Var();
      variableNames.set(variable, fixture.variable);
      // A system may give a closed stream's term to the next stream that is opened, so closing comes last.
      steps.splice(fixture.state === 'closed' ? steps.length : 0, 0, fixture.setUp);
      return variable;
    })
    .slice(current ? 1 : 0);
  if (current && fixtureOf(args[0]!)) steps.push(`set_${current}(S)`);
  const call = entry.goal?.(...args) ?? (actual.length === 0 ? name : new Compound(name, actual));
  const parts = [...subterms(call)];
  const needsClauses = (part: Term): boolean =>
    isCompound(part, 'p', 1) || pairIn(part, '/')?.[0] === 'p' || (name === 'call' && part === 'p');
  if (parts.some(needsClauses)) steps.push(CLAUSES);

  const names: string[] = [];
  for (const variable of termVariables(call).filter((one) => !variableNames.has(one))) {
    const isNamed =
      showsAnswers ||
      (entry.kind === 'evaluable' && variable === parts[1]) ||
      parts.filter((part) => part === variable).length > 1;
    if (isNamed) names.push(VARIABLE_NAMES[names.length] ?? `V${names.length}`);
    variableNames.set(variable, isNamed ? names.at(-1)! : '_');
  }
  return { setUp: steps.join(', '), goal: [...steps, goalText(call, variableNames)].join(', '), names };
}

function draw(entry: Entry, random: Random): Call | undefined {
  const places = entry.kinds.flatMap(({ faulty }, at) => (faulty ? at : []));
  const count = places.length === 0 ? 0 : FAULTY_ARGUMENTS[random(FAULTY_ARGUMENTS.length)]!;
  const spoilt = Array.from({ length: count }, () => places[random(places.length)]);
  const variables = new Map<string, Var>();
  const args = entry.kinds.map(
    ({ valid, faulty }, at) => parseTerm(`(${(spoilt.includes(at) ? faulty! : valid)(random)})`, { variables }).term,
  );
  return callOf(entry, args);
}

/** Up to `count` different calls, dealt evenly over the entries until each is used up. */
export function generateCalls(entries: readonly Entry[], seed: number, count: number): Call[] {
  const random = seeded(seed);
  const calls = new Map<string, Call>();
  const live = entries.map((entry) => ({ entry, place: random(2 ** 30) })).sort((a, b) => a.place - b.place);
  // An array that grows while it is walked: an entry that gave a call queues again.
  for (const turn of live) {
    if (calls.size >= count) break;
    for (let tries = 0; tries < PATIENCE; tries++) {
      const call = draw(turn.entry, random);
      if (!call || calls.has(call.goal)) continue;
      calls.set(call.goal, call);
      live.push(turn);
      break;
    }
  }
  return [...calls.values()];
}
