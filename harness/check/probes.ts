// Small programs that ask an installed system one thing each.
import type { LimitFunction } from 'p-limit';
import { isError, type Unsupported, type LoadMessage, type Outcome, type Trial } from '../../adapters/adapter.js';
import { lackedIn } from '../../terms/error-term.js';
import { compound, nameIn } from '../../terms/term.js';
import { InputError } from '../input/input-error.js';
import { blankTerm, termText } from '../input/term-text.js';
import { outcomesOf } from '../run/bare-trials.js';
import type { Target } from '../run/targets.js';
import { type Call, type Import, GRAMMAR_RULE } from './survey.js';

export const PROBE_FILE = 'check_probe.pl';
export const PROBE_HEADER = 'module(check_probe, [check_lacks/2])';
export const MADE_UP = 'check_made_up';
/** An argument that nearly every predicate refuses at once, where a variable would set some searching. */
const NONSENSE = '-0.5';
/** Beyond the time that loading the libraries takes. */
const CALLS_MS = 3000;
/** A call of what the header exports. */
const ENTRY = 'check_lacks(a, a)';
/** Defines it. */
export const EXPORTED = `${ENTRY}.`;

const PART = ':- module(check_part, [check_far/0]).\ncheck_far.\n';

/** What a system says that it has is not called. The rest is, since only an existence error shows a lack for sure. */
const LACKS = `
check_lacks(Number, Formal) :-
    check_case(Number, Goal), \\+ check_is_known(Goal),
    catch((check_ends(Goal), fail), Ball, true),
    Ball = error(Formal, _), nonvar(Formal), check_is_lack(Formal).
check_ends(Goal) :- call(Goal), !.
check_is_known(Goal) :-
    Goal \\= (_ is _), check_sign(Goal, Head, Property),
    Test = predicate_property(Head, Property), catch(Test, _, fail).
check_sign(Goal, ':'(user, Goal), built_in).
check_sign(Goal, Goal, built_in).
check_sign(Goal, Goal, defined).
check_sign(Goal, Goal, imported_from(_)).
check_is_lack(existence_error(_, _)).
check_is_lack(type_error(_, _)).
`;

type Wanted = Pick<Call, 'indicator' | 'isEvaluable'>;

export function asProgram(directives: readonly string[], ...clauses: string[]): string {
  return [...directives.map((directive) => `:- ${directive}.`), ...clauses, ''].join('\n');
}

/** A Prolog that runs in a thread gives one message, which may begin with its file and line. */
function withPlace(text: string): LoadMessage {
  const [place = '', file, line] = /^(\S+\.(?:pl|pro|prolog))(?::(\d+))?: /.exec(text) ?? [];
  return { severity: 'error', ...(line && { file, line: Number(line) }), message: text.slice(place.length) };
}

/** All that a system said, with an error for a load that ended badly and gave none. */
export function messagesIn(outcome: Outcome): LoadMessage[] {
  const { loading = [] } = outcome;
  const error = (message: string): LoadMessage[] => [...loading, withPlace(message)];
  if (outcome.kind === 'crashed') return error(`crashed: ${outcome.detail}`);
  if (outcome.kind === 'timed-out') return error('did not finish loading in time');
  if (outcome.kind === 'halted')
    return [...loading, { severity: 'warning', message: `halted with status ${outcome.status} while it was loading` }];
  if (outcome.kind !== 'unreadable' || loading.some(isError)) return loading;
  // What the system calls a warning can be what kept the file from loading.
  const cause = loading.find(({ message }) => outcome.message?.includes(message));
  if (cause) return loading.map((one) => (one === cause ? { ...one, severity: 'error' } : one));
  return error(outcome.message ?? (outcome.ball === undefined ? 'could not load it' : termText(outcome.ball)));
}

/** The predicate is there, and would not take its arguments. */
export function isRefusal(outcome: Outcome): boolean {
  return outcome.kind === 'threw' && lackedIn(outcome.ball) === undefined;
}

const loading = (program: string): Partial<Trial> => ({ load: [PROBE_FILE], files: { [PROBE_FILE]: program } });

export class Prober {
  private readonly said = new Map<string, Promise<LoadMessage[]>>();
  private readonly imported = new Map<string, Promise<Outcome>>();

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

  /** Runs a goal as the body of a clause, in a file that has these directives and further clauses. */
  callInFile(directives: readonly string[], body: string, ...clauses: string[]): Promise<Outcome> {
    return this.ask(asProgram(directives, `${ENTRY} :- ${body}.`, ...clauses), ENTRY, { solutions: 'first' });
  }

  /** What the system says when it loads this text. */
  load(program: string): Promise<LoadMessage[]> {
    if (!this.said.has(program))
      this.said.set(program, this.ask(program, 'true', { strictLoad: true }).then(messagesIn));
    return this.said.get(program)!;
  }

  /** What it says to a directive that imports, or opens a module. */
  loadImport(directive: string): Promise<LoadMessage[]> {
    return this.load(asProgram([directive], EXPORTED));
  }

  /** What comes of a call of a module's export after this directive, in which `check_part` stands for that module. */
  private importPart(directive: string): Promise<Outcome> {
    const files = { [PROBE_FILE]: asProgram([directive], `${ENTRY} :- check_far.`), 'check_part.pl': PART };
    const trial = { goal: ENTRY, load: [PROBE_FILE], files, libraryFolders: ['.'], strictLoad: true };
    if (!this.imported.has(directive)) this.imported.set(directive, this.run(trial));
    return this.imported.get(directive)!;
  }

  /** It can be told of a folder in which to seek `library(...)`. */
  async findsOwnLibraries(): Promise<boolean> {
    return (await this.importPart('use_module(library(check_part))')).kind === 'succeeded';
  }

  /** It takes use_module/1 or /2 of a file without a word, and imports nothing. */
  async ignoresImport(arity: number): Promise<boolean> {
    const outcome = await this.importPart(`use_module(check_part${arity > 1 ? ', [check_far/0]' : ''})`);
    return outcome.kind === 'threw' && messagesIn(outcome).length === 0;
  }

  /** Some systems refuse every directive alike that has a variable, and some every one that has nonsense. */
  async lacksDirective(indicator: string, imports: readonly string[]): Promise<boolean> {
    return (await this.seemsMadeUp(indicator, '_', imports)) && this.seemsMadeUp(indicator, NONSENSE, imports);
  }

  /** It says of this directive what it says of one that nobody has. */
  private async seemsMadeUp(indicator: string, blank: string, imports: readonly string[]): Promise<boolean> {
    const sayings = [nameIn(indicator), MADE_UP].map(async (name) =>
      (await this.load(asProgram([...imports, blankTerm(indicator, blank, name)]))).map(({ message }) =>
        message.replaceAll(MADE_UP, nameIn(indicator)),
      ),
    );
    const [before, own, madeUp] = await Promise.all([this.load(asProgram(imports)), ...sayings]);
    return own!.length > before.length && own!.join() === madeUp!.join();
  }

  /** Those of `wanted` that a file lacks which begins with these directives. */
  async lacking<One extends Wanted>(
    directives: readonly string[],
    wanted: readonly One[],
    timeoutMs: number = this.options.timeoutMs,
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
        `check_case(${at}, ${isEvaluable ? `_ is (${blankTerm(indicator, '1')})` : `(${blankTerm(indicator, NONSENSE)})`}).`,
    );
    const program = asProgram(directives, LACKS, ...cases, ...(rule ? ['check_rule --> [].'] : []));
    const outcome = await this.attempt({
      goal: 'check_lacks(Number, Formal)',
      ...loading(program),
      timeoutMs,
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
    const start = performance.now();
    await this.ask(program, 'true');
    if (wanted.length === 1) return [];
    const shorterMs = Math.ceil(2 * (performance.now() - start)) + CALLS_MS;
    const halves = [wanted.slice(0, wanted.length >> 1), wanted.slice(wanted.length >> 1)];
    return (await Promise.all(halves.map((half) => this.lacking(directives, half, shorterMs)))).flat();
  }

  /** The directives of a probe that sees what a file with these imports sees. */
  async preamble(isModule: boolean, imports: readonly Pick<Import, 'directive'>[]): Promise<string[]> {
    const directives = [...(isModule ? [PROBE_HEADER] : []), ...new Set(imports.map(({ directive }) => directive))];
    const said = await Promise.all(directives.map((one) => this.loadImport(one)));
    return directives.filter((_, at) => !said[at]!.some(isError));
  }
}
