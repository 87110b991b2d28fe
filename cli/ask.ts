import { goalOf } from '../harness/ask/pasted.js';
import { ask as askAll } from '../harness/ask/poll.js';
import { type Question, programsOf } from '../harness/ask/question.js';
import { type Saved, caseOf } from '../harness/ask/saving.js';
import { MOST_ANSWERS } from '../harness/cases/from-outcome.js';
import { appendCase, readForAppending } from '../harness/cases/yaml/writer.js';
import { withReference } from '../harness/run/bare-trials.js';
import type { Target } from '../harness/run/targets.js';
import { renderPollJson, renderPollText } from '../reports/ask.js';
import { plain, shellWord } from '../reports/shared/escape.js';
import { type ConnectOptions, withTargets } from './connect.js';
import { interruption } from './interrupt.js';
import { notice } from './notice.js';
import { print, terminalStyle } from './output.js';

export interface AskOptions extends ConnectOptions, Pick<Question, 'input' | 'timeout' | 'standard'> {
  program?: string[];
  all?: boolean;
  fullOutput?: boolean;
  maxAnswers?: number;
  format?: 'text' | 'json';
  save?: string;
}

async function add({ draft, basis, failing }: Saved, path: string, targets: Target[]): Promise<void> {
  const { id, added } = await appendCase(path, draft);
  if (!added) return notice(`${path} already has this goal, as ${id}; nothing is added.`);
  const exceptions = Object.keys(draft.for ?? {});
  const ids = targets.map(({ implementation }) => implementation.id).join(',');
  notice(`Added ${id} to ${path}. ${basis}`);
  if (exceptions.length > 0) notice(`It has an expectation of their own for: ${exceptions.join(', ')}`);
  if (failing.length > 0) notice(`It fails, as shown above, on: ${failing.join(', ')}`);
  notice(`To run it: catchball run ${shellWord(path.startsWith('-') ? `./${path}` : path)} --impl ${shellWord(ids)}`);
}

/** `catchball ask`: one goal on every implementation. */
export async function ask(text: string, options: AskOptions): Promise<number> {
  const { program: programs = [], all, maxAnswers = MOST_ANSWERS, input, save, timeout, standard } = options;
  const { goal, repairs } = goalOf(text);
  const answerLimit = all ? maxAnswers : undefined;
  const question: Question = { goal, ...programsOf(programs), input, answerLimit, timeout, standard };
  if (save !== undefined) readForAppending(save);
  for (const repair of repairs) notice(plain(repair));

  const signal = interruption();
  const work = async (targets: Target[], engine: Target): Promise<number> => {
    const answered = await askAll(question, targets, engine, signal);
    if (answered === undefined) return signal.reason as number;
    const { poll } = answered;
    await print(
      options.format === 'json' ? renderPollJson(poll) : renderPollText(poll, terminalStyle(), options.fullOutput),
    );
    if (save === undefined) return poll.results.some(({ trouble }) => trouble) ? 2 : 0;
    const saved = await caseOf(question, answered, { path: save, programs, signal });
    if (saved === undefined) return signal.reason as number;
    await add(saved, save, targets);
    return 0;
  };
  return withTargets(
    options,
    () => undefined,
    (targets) => withReference(targets, (engine) => work(targets, engine)),
  );
}
