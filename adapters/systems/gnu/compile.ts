import { nameIn } from '../../../terms/term.js';
import { Tokenizer } from '../../../terms/tokenizer.js';
import type { PlainProgram, RunHelper } from '../system.js';

// consult/1 starts pl2wam for each file, which takes ten times as long as compiling a small one. Here one pl2wam
// compiles many. It wants a predicate's clauses together, so each program's names carry a tag while it runs.

const TAG = '_catchball_tag_';
const TAGS = new RegExp(`${TAG}\\d+`, 'g');
/** How many are compiled at once in each round. A faulty program loses its neighbours the round. */
const ROUNDS = [60, 15, 4];
const SCRIPT = `for all in all-*.pl; do
  pl2wam -w --no-singl-warn --no-susp-warn -o $all.wbc $all && cat $all.wbc >>replies || grep file_name $all.wbc | tail -n 1
done; true`;
const ERROR = /(\d+)\.pl:[\d:-]+ \w+ error/g;
/** The last file that a failed compiler wrote code for. */
const REACHED = /(\d+)\.pl'\)\.$/gm;

/** The byte code of each program. One that is missing is left to consult/1, which then says what is wrong. */
export async function compileTogether(programs: PlainProgram[], run: RunHelper): Promise<(string | undefined)[]> {
  const compiled: (string | undefined)[] = [];
  let sources = programs.flatMap((program, number) => {
    const text = tagged(program, number);
    return text === undefined ? [] : { number, text };
  });
  for (const atOnce of ROUNDS) {
    if (sources.length < 2) break;
    const files = new Map<string, string>();
    sources.forEach(({ number, text }, at) => {
      const all = `all-${Math.floor(at / atOnce)}.pl`;
      files.set(`${number}.pl`, text).set(all, `${files.get(all) ?? ''}:- include('${number}.pl').\n`);
    });
    const { product, printed } = await run(['/bin/sh', '-c', SCRIPT], files);
    for (const [number, code] of split(product ?? '')) compiled[number] = code;
    const named = (pattern: RegExp): number[] => [...printed.matchAll(pattern)].map(([, number]) => Number(number));
    // A compiler that dies names no file, but was at the one that it had reached, or at the next.
    const next = named(REACHED).map((reached) => sources.find(({ number }) => number > reached)?.number);
    const faulty = new Set([...named(ERROR), ...named(REACHED), ...next]);
    sources = sources.filter(({ number }) => !faulty.has(number) && compiled[number] === undefined);
  }
  return compiled;
}

function tagged({ text, defined }: PlainProgram, number: number): string | undefined {
  // GNU Prolog may end a quoted name elsewhere than our tokenizer does, and refuses an integer beyond 2^60.
  if (/\d{19}|[^\t\n -~]|\\[^+=nt]|`/.test(text) || text.includes(TAG)) return undefined;
  const names = new Set(defined.map((indicator) => nameIn(indicator)));
  const tokenizer = new Tokenizer(text);
  let [result, copied] = ['', 0];
  for (let token = tokenizer.next(); token.kind !== 'end_of_text'; token = tokenizer.next()) {
    if (token.kind !== 'name' || !names.has(token.text)) continue;
    result += `${text.slice(copied, token.start)}${token.text}${TAG}${number}`;
    copied = token.end;
  }
  return `${result}${text.slice(copied)}\n`;
}

/** The byte code names a file before each run of that file's predicates. */
function split(product: string): Map<number, string> {
  const parts = product.split(/^file_name\('(?:.*\/)?([\w-]+)\.pl'\)\.$/m);
  const codes = new Map<number, string>();
  for (let at = 1; at < parts.length; at += 2) {
    const number = Number(parts[at]);
    if (Number.isNaN(number)) continue;
    codes.set(number, (codes.get(number) ?? 'file_name(program).\n') + parts[at + 1]!.replace(TAGS, ''));
  }
  return codes;
}
