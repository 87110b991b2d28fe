import type { Answer, Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import { CUT } from '../../adapters/driver/stand-ins.js';
import { isNative } from '../../adapters/systems/registry.js';
import { isVariant } from '../../terms/compare.js';
import { type Term, Var, compound } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import { readPattern, termText, termTexts } from '../input/term-text.js';
import { saveOutcome } from '../judge/saved-outcome.js';
import { schedule } from './schedule.js';
import { CHECKS, type Check, LACKING } from './self-test-checks.js';
import type { Target } from './targets.js';

interface Difference {
  wanted: string;
  came: string;
  /** Nothing untrue came back, but some cases will be hard to judge. */
  advisory?: boolean;
}

export interface Breakage extends Difference, Pick<Check, 'step' | 'what' | 'mend'> {
  sent: string;
  /** Set when it went wrong one way and not the other. */
  only?: 'alone' | 'in a batch';
}

type Reply = Outcome | Unsupported;

const hangs = ({ kind }: Reply): boolean => kind === 'timed-out';

/** How the driver reports a ball from its encoder: in a reply, or on standard error if it has no job to reply to. */
const ENCODER_BALL = /cannot send a term;[^(]*\((?!failed\))(.*)\)$|cb_blamed\(encode, ?(?!failed\))(.*?)\)?$/m;

/** A hook that throws needs other advice than one that gives a wrong term. */
export function encoderBallIn(words: string): Pick<Breakage, 'came' | 'mend'> | undefined {
  const [, replied, printed] = ENCODER_BALL.exec(words) ?? [];
  const ball = replied ?? printed;
  if (ball === undefined) return undefined;
  return {
    came: `no reply, since writing it threw ${ball}`,
    mend: 'cb_view/2, which gets every term and must fail, not throw, for one that it leaves alone; or cb_plain/2 or cb_put_integer/2',
  };
}

/** Sends each check in a batch, and most also alone, and gives those that came back wrong. One that the adapter declines did not. */
export async function selfTest(target: Target): Promise<Breakage[]> {
  const loners = CHECKS.filter(({ alone }) => alone);
  const inBatch = await send(CHECKS, target, { jobs: 1 });
  const alone = await send([...inBatch.values()].some(hangs) ? [] : loners, target, { isolate: true });
  const { implementation } = target;
  const deniesBytes = isNative(implementation) && implementation.system.bytes === false;
  return CHECKS.flatMap((check) => {
    const [batched, lone] = [inBatch, alone].map((replies) => {
      const reply = replies.get(check);
      return reply && differenceFrom(check, reply, deniesBytes);
    });
    const difference = batched && (!batched.advisory || !lone) ? batched : lone;
    if (difference === undefined) return [];
    const { step, what, mend, advisory, trial } = check;
    const only = !check.alone || !alone.has(check) || (batched && lone) ? undefined : lone ? 'alone' : 'in a batch';
    const sent =
      trial.program === undefined
        ? trial.goal
        : `${trial.goal}, with the program ${trial.program.replaceAll('\n', ' ')}`;
    return { step, what, mend, advisory, sent, only, ...difference, ...encoderBallIn(difference.came) };
  });
}

async function send(
  checks: readonly Check[],
  target: Target,
  options: { jobs?: number; isolate?: boolean },
): Promise<Map<Check, Reply>> {
  const replies = new Map<Check, Reply>();
  const trials = checks.map(({ trial }): Trial => ({
    solutions: 'all',
    captureOutput: false,
    timeoutMs: 5000,
    ...trial,
  }));
  // After one hang it gives up, since each further check could take as long.
  const patience = new AbortController();
  const onOutcome = (at: number, reply: Reply): void => {
    if (!patience.signal.aborted) replies.set(checks[at]!, reply);
    if (hangs(reply)) patience.abort();
  };
  await schedule([{ target, trials, onOutcome }], { ...options, signal: patience.signal });
  return replies;
}

function differenceFrom(check: Check, reply: Reply, deniesBytes: boolean): Difference | undefined {
  const { answers = [], ball, output, more, unreadable } = check.wanted;
  if (reply.kind === 'unsupported') return reply.trouble ? whole(check, reply.reason) : undefined;
  if (reply.kind === 'unreadable' && (unreadable || check.optional)) return undefined;
  const kind = unreadable ? 'unreadable' : ball !== undefined ? 'threw' : answers.length > 0 ? 'succeeded' : 'failed';
  const came = ('answers' in reply && reply.answers) || [];
  const isRight =
    reply.kind === kind &&
    came.length === answers.length &&
    reply.output === output &&
    (reply.kind !== 'succeeded' || Boolean(reply.more) === Boolean(more)) &&
    (reply.kind !== 'threw' || isVariant(readPattern(ball!).term, reply.ball));
  if (!isRight) return whole(check, inWords(reply));
  if (check.holds === 'text') return textDifference(answers[0]!, came[0]!, deniesBytes);
  const wrong = answers.map((answer, at) => answerDifference(answer, came[at]!, check.optional)).find(Boolean);
  return wrong ?? (check.holds === 'streams' ? streamDifference(came[0]!) : undefined);
}

function whole({ wanted: { answers = [], ball, output, more, unreadable } }: Check, came: string): Difference {
  return { wanted: unreadable ? 'unreadable' : describe(answers, ball, more, output), came };
}

function inWords(outcome: Outcome): string {
  const { kind, answers = [], ball, detail, message, output, status } = saveOutcome(outcome);
  if (kind === 'threw' || kind === 'succeeded' || kind === 'failed')
    return describe(answers, ball, Boolean(detail), output);
  return [kind, status, detail, message ?? ball].filter((part) => part !== undefined).join(' ');
}

function describe(answers: Record<string, string>[], ball?: string, more?: boolean, output?: string): string {
  const events = [
    ...answers.map((answer) => bindings(Object.entries(answer)) || 'success'),
    ...(ball === undefined ? [] : [`the ball ${ball}`]),
    ...(more ? ['...'] : []),
  ];
  return (events.join(' ; ') || 'failure') + (output === undefined ? '' : `, writing ${JSON.stringify(output)}`);
}

function bindings(pairs: [string, string][]): string {
  return pairs.map(([name, text]) => `${name} = ${text}`).join(', ');
}

/** Names the bindings that are wrong by themselves or, if none is, those that hold variables. */
function answerDifference(wanted: Record<string, string>, came: Answer, mayLack = false): Difference | undefined {
  const variables = new Map<string, Var>();
  const pairs = Object.entries(wanted)
    .map(([name, text]) => ({ name, want: readPattern(text, variables).term, got: came[name] ?? '(no such variable)' }))
    .filter(({ got }) => !(mayLack && got === LACKING));
  const side = (some: typeof pairs, key: 'want' | 'got'): Term[] => some.map((pair) => pair[key]);
  if (isVariant(compound('', ...side(pairs, 'want')), compound('', ...side(pairs, 'got')))) return undefined;
  const wrong = pairs.filter(({ want, got }) => !isVariant(want, got));
  const shown =
    wrong.length > 0 ? wrong : pairs.filter(({ want }) => [...subterms(want)].some((part) => part instanceof Var));
  const texts = (key: 'want' | 'got'): string =>
    bindings(termTexts(side(shown, key)).map((text, at) => [shown[at]!.name, text]));
  return { wanted: texts('want'), came: texts('got') };
}

/** A system without Unicode holds something else than was sent. It is no lie if that is what comes back. */
function textDifference(wanted: Record<string, string>, came: Answer, deniesBytes: boolean): Difference | undefined {
  const wrong = Object.keys(wanted).filter((name) => readPattern(wanted[name]!).term !== came[name]);
  const isOwnReading = (name: string): boolean => {
    const codes = [...subterms(came[`${name}Codes`] ?? '')].filter((part) => typeof part === 'bigint');
    const text = codes.map((code) => (code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : '\uFFFD'));
    return text.join('') === came[name];
  };
  const isBytes = (name: string): boolean => Buffer.from(wanted[name]!.slice(1, -1)).toString('latin1') === came[name];
  const isFaithful = wrong.every(isOwnReading);
  if (isFaithful && !wrong.some(isBytes)) return undefined;
  return { ...answerDifference(wanted, came)!, advisory: isFaithful && !deniesBytes };
}

function streamDifference({ In = new Var(), Out = new Var(), Again = new Var() }: Answer): Difference | undefined {
  const wanted = 'In and Again the same term, and Out another';
  const came = bindings(Object.entries({ In, Out, Again }).map(([name, term]) => [name, termText(term)]));
  if (In === CUT && Out === CUT) return { wanted, came, advisory: true };
  const isTerm = (term: Term): boolean => !(term instanceof Var);
  return isTerm(In) && isTerm(Out) && isVariant(In, Again) && !isVariant(In, Out) ? undefined : { wanted, came };
}
