// Small programs that ask an installed system one thing each.
import type { LimitFunction } from 'p-limit';
import { isError, Unsupported, type LoadMessage, type Outcome, type Trial } from '../../adapters/adapter.js';
import { lackedIn } from '../../terms/error-term.js';
import { arityIn, compound, nameIn } from '../../terms/term.js';
import { formatAtom } from '../../terms/writer.js';
import { InputError } from '../input/input-error.js';
import { termText } from '../input/term-text.js';
import { outcomesOf } from '../run/bare-trials.js';
import type { Target } from '../run/targets.js';
import { type Call, GRAMMAR_RULE } from './survey.js';

const PROBE_FILE = 'check_probe.pl';
const PROBE_HEADER = 'module(check_probe, [check_lacks/2])';
export const MADE_UP = 'check_made_up';
/** An argument that nearly every predicate refuses at once, where a variable would set some searching. */
const NONSENSE = '-0.5';
const CALL_MS = 5000;

/** What the system says that it has is not called. Anything else is, since only its existence error shows for sure that it is lacking. */
const LACKS = `
check_lacks(Number, Formal) :-
    check_case(Number, Goal), \\+ check_is_known(Goal),
    catch((check_ends(Goal), fail), Ball, true),
    Ball = error(Formal, _), nonvar(Formal), check_is_lack(Formal).
check_ends(Goal) :- call(Goal), !.
check_is_known(Goal) :- Goal \\= (_ is _), ( Property = built_in ; Property = defined ; Property = imported_from(_) ), Test = predicate_property(Goal, Property), catch(Test, _, fail).
check_is_lack(existence_error(_, _)).
check_is_lack(type_error(_, _)).
`;

export type Wanted = Pick<Call, 'indicator' | 'isEvaluable'>;

/** A term of this `name/arity`. */
export function blankCall(indicator: string, name: string = nameIn(indicator), blank: string = '_'): string {
  const blanks = Array<string>(arityIn(indicator)).fill(blank);
  return formatAtom(name) + (blanks.length > 0 ? `(${blanks.join(', ')})` : '');
}

export function asProgram(directives: readonly string[], ...clauses: string[]): string {
  return [...directives.map((directive) => `:- ${directive}.`), ...clauses, ''].join('\n');
}

/** All that a system said, with an error for a load that ended badly and gave none. */
export function messagesIn(outcome: Outcome): LoadMessage[] {
  const { loading = [] } = outcome;
  const error = (message: string): LoadMessage[] => [...loading, { severity: 'error', message }];
  if (outcome.kind === 'crashed') return error(`crashed: ${outcome.detail}`);
  if (outcome.kind === 'timed-out') return error('did not finish loading in time');
  if (outcome.kind === 'halted')
    return [...loading, { severity: 'warning', message: `halted with status ${outcome.status}` }];
  if (outcome.kind !== 'unreadable' || loading.some(isError)) return loading;
  return error(outcome.message ?? (outcome.ball === undefined ? 'could not load it' : termText(outcome.ball)));
}

const loading = (program: string): Partial<Trial> => ({ load: [PROBE_FILE], files: { [PROBE_FILE]: program } });

export class Prober {
  private readonly said = new Map<string, Promise<LoadMessage[]>>();

  constructor(
    readonly target: Target,
    private readonly options: { timeoutMs: number; signal?: AbortSignal; limit: LimitFunction },
  ) {}

  private async attempt(given: Partial<Trial>): Promise<Outcome | Unsupported> {
    const { timeoutMs, signal, limit } = this.options;
    const trial: Trial = { goal: 'true', solutions: 'all', captureOutput: false, timeoutMs, ...given };
    const [outcome] = await limit(() => outcomesOf([{ target: this.target, trial }], { signal }));
    signal?.throwIfAborted();
    return outcome!;
  }

  async run(given: Partial<Trial>): Promise<Outcome> {
    const outcome = await this.attempt(given);
    if (outcome.kind !== 'unsupported') return outcome;
    throw new InputError(`${this.target.implementation.id} cannot be checked: ${outcome.reason}`);
  }

  ask(program: string, goal: string, more?: Partial<Trial>): Promise<Outcome> {
    return this.run({ goal, ...loading(program), ...more });
  }

  /** What the system says when it loads this text. */
  load(program: string): Promise<LoadMessage[]> {
    if (!this.said.has(program))
      this.said.set(program, this.ask(program, 'true', { strictLoad: true }).then(messagesIn));
    return this.said.get(program)!;
  }

  async accepts(program: string): Promise<boolean> {
    return !(await this.load(program)).some(isError);
  }

  /** It says of this directive what it says of one that nobody has. */
  async lacksDirective(indicator: string): Promise<boolean> {
    const sayings = [nameIn(indicator), MADE_UP].map(async (name) =>
      (await this.load(asProgram([blankCall(indicator, name)]))).map(({ message }) =>
        message.replaceAll(MADE_UP, nameIn(indicator)),
      ),
    );
    const [own, madeUp] = await Promise.all(sayings);
    return own!.length > 0 && own!.join() === madeUp!.join();
  }

  /** Those of `wanted` that a file lacks which begins with these directives. */
  async lacking<One extends Wanted>(
    directives: readonly string[],
    wanted: readonly One[],
    isAlone = false,
  ): Promise<One[]> {
    if (wanted.length === 0) return [];
    const rule = wanted.find(({ indicator }) => indicator === GRAMMAR_RULE);
    if (rule && wanted.length > 1) {
      const groups = [[rule], wanted.filter((one) => one !== rule)];
      return (await Promise.all(groups.map((group) => this.lacking(directives, group)))).flat();
    }
    const asked = rule ? [{ indicator: 'check_rule/2', isEvaluable: false }] : wanted;
    const cases = asked.map(
      ({ indicator, isEvaluable }, at) =>
        `check_case(${at}, ${isEvaluable ? `_ is (${blankCall(indicator, undefined, '1')})` : `(${blankCall(indicator, undefined, NONSENSE)})`}).`,
    );
    const program = asProgram(directives, LACKS, ...cases, ...(rule ? ['check_rule --> [].'] : []));
    const outcome = await this.attempt({
      goal: 'check_lacks(Number, Formal)',
      ...loading(program),
      timeoutMs: isAlone ? CALL_MS : this.options.timeoutMs,
    });
    if (outcome.kind === 'failed') return [];
    if (outcome.kind === 'succeeded') {
      return outcome.answers
        .filter(({ Number: at, Formal }) => lackedIn(compound('error', Formal!, '')) === asked[Number(at)]!.indicator)
        .map(({ Number: at }) => wanted[Number(at)]!);
    }
    if (outcome.kind === 'unreadable') {
      if (rule) return [rule];
      throw new InputError(
        `${this.target.implementation.id} cannot be asked what it lacks: ${messagesIn(outcome)[0]?.message}`,
      );
    }
    // Unless the driver cannot run at all, a call has stopped it, and that predicate is there.
    if (outcome.kind === 'unsupported') await this.ask(program, 'true');
    if (wanted.length === 1) return [];
    const halves = [wanted.slice(0, wanted.length >> 1), wanted.slice(wanted.length >> 1)];
    return (await Promise.all(halves.map((half) => this.lacking(directives, half, true)))).flat();
  }

  /** The directives of a probe that sees what a file with these imports sees. */
  async preamble(isModule: boolean, imports: readonly string[]): Promise<string[]> {
    const directives = [
      ...(isModule ? [PROBE_HEADER] : []),
      ...new Set(imports.map((one) => one.replace(/^reexport/, 'use_module'))),
    ];
    const accepted = await Promise.all(directives.map((one) => this.accepts(asProgram([one], 'check_lacks(a, a).'))));
    return directives.filter((_, at) => accepted[at]);
  }
}
