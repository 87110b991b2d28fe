// Goals as they come out of a terminal, a mail or a web page.
import { Compound, Var, isCompound } from '../../terms/term.js';
import { bareGoal, scan } from '../../terms/text/scan.js';
import { InputError } from '../input/input-error.js';
import { abridged } from '../input/prose.js';
import { patternOrNothing } from '../input/term-text.js';

export interface Pasted {
  /** Prolog text without its final full stop. */
  goal: string;
  /** What was changed or left out, where that is more than a prompt. */
  repairs: string[];
}

/** GNU Prolog's bar, SWI-Prolog's count, module and mode, and the plain one. */
const PROMPT = /^[ \t]*(?:\| *|\[\w+\] *)?(?:\d+ +|\w+: +)?\?-(?![*/^<>=~:.?@#&$])[ \t]*/m;
/** How a top level starts an answer. */
const ANSWER = /^(?:(?:yes|no|true|false)\b(?! *,)|uncaught|caught|error\b|warning|fatal|throw\(error|\{|[;%])/i;
const STRAIGHT = new Map([...'‘’‚′'].map((mark) => [mark, "'"]));
for (const mark of '“”„″') STRAIGHT.set(mark, '"');
const LOOKALIKES: Readonly<Record<string, string>> = { '−': '-', '–': '-', '‑': '-', '\u200b': '', '\u2060': '' };

function excerpt(text: string): string {
  return abridged(text.trim().replace(/\s+/g, ' '), 60);
}

function withoutMarkup(text: string): string {
  const fenced = /^(?:```\w*\n([^]*)\n```|`([^`]+)`)$/.exec(text.trim());
  const inner = fenced?.[1] ?? fenced?.[2] ?? text;
  return /^(?:>(?: .*)?(?:\n|$))+$/.test(inner) ? inner.replace(/^> ?/gm, '') : inner;
}

/** Puts back what a word processor changed. Text inside straight quotes is meant as it stands. */
function withPlainMarks(pasted: string): string {
  let text = pasted;
  for (let curly; (curly = scan(text).find((token) => STRAIGHT.has(token.text)));) {
    const mark = STRAIGHT.get(curly.text)!;
    const [before, after] = [text.slice(0, curly.end - 1), text.slice(curly.end)];
    const mate = mark === "'" ? /(?<!\w)['‘’′]|['‘’′](?!\w)/ : /["“”″]/;
    // 0'a has no closing quote.
    text = before + mark + (/(?<!\w)0$/.test(before) ? after : after.replace(mate, mark));
  }
  let [plain, from] = ['', 0];
  for (const { text: token, end } of scan(text)) {
    plain += text.slice(from, end - token.length).replace(/[^ \t\n]/g, ' ');
    plain += Object.hasOwn(LOOKALIKES, token) ? LOOKALIKES[token] : token;
    from = end;
  }
  return plain;
}

/** Whether `- ` before it is a bullet: no goal is a negated term, nor is the result of is/2. */
function hasBullet(goal: string): boolean {
  let first = patternOrNothing(goal);
  while (first instanceof Compound && first.args.length === 2 && [',', ';', '->'].includes(first.name)) {
    first = first.args[0]!;
  }
  if (!isCompound(first, 'is', 2)) return isCompound(first, '-', 1);
  const result = first.args[0];
  return isCompound(result, '-', 1) && result.args[0] instanceof Var;
}

function isAnswer(rest: string, query: string): boolean {
  const variable = /^([A-Z_]\w*) = /.exec(rest)?.[1];
  return variable === undefined ? ANSWER.test(rest) : scan(query).some(({ text }) => text === variable);
}

/** Throws an `InputError` where it cannot be sure which goal is meant. */
export function goalOf(pasted: string): Pasted {
  const repairs: string[] = [];
  const unmarked = withoutMarkup(pasted.replace(/\r\n?/g, '\n'));
  let text = withPlainMarks(unmarked);
  if (text !== unmarked.trimEnd()) repairs.push('Typographic quotes, dashes or spaces were read as plain ones.');
  text = text.replace(/^\s*[-*] +(?=(?:\| *)?\?-)/, '');

  const prompt = PROMPT.exec(text);
  const isPrompted = prompt !== null && bareGoal(text.slice(0, prompt.index)) === '';
  if (isPrompted) text = text.slice(prompt.index + prompt[0].length).replace(/^\| {4}/gm, '     ');
  else text = text.replace(/^\s*:-\s/, '');

  const end = scan(text).find(
    (token) => token.text === '.' && /^[\s%]/.test(text.slice(token.end, token.end + 1)),
  )?.end;
  const [query, rest] = [bareGoal(text.slice(0, end)), end === undefined ? '' : text.slice(end)];
  if (query === '') throw new InputError("the goal is empty; try: catchball ask 'atom_length(f(x), _)'");
  if (bareGoal(rest) !== '') {
    const isOutput = isAnswer(rest.trim(), query) || (isPrompted && /^[ \t]*(?:%.*)?\n/.test(rest));
    // A prompt with nothing after it only ends a pasted session.
    const further = rest.split(new RegExp(PROMPT, 'm')).slice(1).map(bareGoal).find(Boolean);
    if (further !== undefined && !isPrompted && !isOutput) {
      throw new InputError(`text stands before the query "${excerpt(further)}"; clauses go in a file, with --program`);
    }
    if (further !== undefined || !isOutput) {
      throw new InputError(
        `there is more than one query: "${excerpt(query)}" and "${excerpt(further ?? bareGoal(rest))}". ` +
          'Ask one at a time, or join them with a comma; clauses go in a file, with --program',
      );
    }
    repairs.push(`What follows the query was taken for its answer, and left out: ${excerpt(rest)}`);
  }
  if (!/^- /.test(query) || !hasBullet(query)) return { goal: query, repairs };
  return { goal: query.slice(2).trimStart(), repairs: [...repairs, 'The leading "-" was taken for a bullet.'] };
}
