import { Engine, type EngineOptions, Halted, Thrown, type Watcher } from '../../../engine/index.js';
import { Compound, type Term } from '../../../terms/term.js';
import { writeTerm } from '../../../terms/writer.js';
import { DRAFT_PARTS, type Trial } from '../../adapter.js';
import { encodeReply } from '../../driver/wire.js';
import { withReadableFiles } from '../../file-bytes.js';
import { LIMITS } from '../../limits.js';

const MESSAGE_LENGTH = 1000;

/** An engine with the trial's input and files, and with its parts beside those of the options. */
export function engineFor({ input, files, parts: own = [] }: Trial, { parts = [], ...options }: EngineOptions): Engine {
  const allParts = [...new Set([...parts, ...own])];
  return new Engine({ ...options, parts: allParts, input, files, maxOutput: LIMITS.outputBytes });
}

export function replyLine(kind: string, terms: Term[] = []): string {
  return encodeReply({ job: 0, kind, terms }, kind === 'first' ? LIMITS.shownTermSize : LIMITS.termSize);
}

/** What the driver would reply. Loading stops at any error, so it is always strict. */
export function replies(engine: Engine, trial: Trial): string[] {
  const lines: string[] = [];
  let ballMeans = 'unloadable';
  try {
    for (const name of trial.load ?? []) engine.consultFile(name);
    if (trial.program !== undefined) engine.consult(trial.program);
    ballMeans = 'unreadable';
    const { goal, variables } = engine.readGoal(trial.goal);
    ballMeans = 'threw';
    engine.takeOutput();
    const solutions = engine.solve(goal);
    if (trial.solutions === 'first') {
      if (solutions.next().done) return [replyLine('done')];
      solutions.return(undefined);
      return [replyLine('first', variables.flat())];
    }
    const limit = Math.min(trial.answerLimit ?? Infinity, LIMITS.answers + 1);
    for (let bytes = 0; lines.length < limit && bytes <= LIMITS.answerBytes; bytes += lines.at(-1)!.length) {
      if (solutions.next().done) return [...lines, replyLine('done')];
      lines.push(replyLine('answer', variables.flat()));
    }
    return [...lines, replyLine('enough')];
  } catch (error) {
    if (error instanceof Halted) return [replyLine('halted', [BigInt(error.status)])];
    if (!(error instanceof Thrown)) throw error;
    if (ballMeans !== 'threw') lines.push(replyLine('said', [messageOf(error)]));
    return [...lines, replyLine(ballMeans, [error.ball])];
  }
}

function messageOf({ ball, place }: Thrown): string {
  const where = place === undefined ? '' : `${place.file === undefined ? 'line ' : `${place.file}:`}${place.line}: `;
  const formal = ball instanceof Compound && ball.name === 'error' ? ball.args[0]! : ball;
  if (formal instanceof Compound && formal.name === 'syntax_error' && typeof formal.args[0] === 'string') {
    return `${where}syntax error: ${formal.args[0].replaceAll('_', ' ')}`;
  }
  try {
    return where + writeTerm(formal, { quoted: true, maxLength: MESSAGE_LENGTH });
  } catch {
    return `${where}an error too large to show`;
  }
}

/** Runs a trial in this thread, with no time limit, for what the watcher sees of it. */
export function replay(trial: Trial, watcher: Watcher, everyPart: boolean): void {
  replies(engineFor(withReadableFiles(trial), { watcher, parts: everyPart ? DRAFT_PARTS : [] }), trial);
}
