// What stays the same in texts that vary. A pattern has `…` for any run of parts within one pair of brackets.

/** A token, or a pair of brackets with what they hold. */
export type Part = string | Part[];

const ANY = '…';
const TOKEN = /'(?:[^'\\\n]|\\.)*'|-?\d+\.\d+(?:e[+-]?\d+)?|-?\w+|[^]/gu;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const MAX_DEPTH = 200;

export function partsOf(text: string): Part[] {
  const open: Part[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    const group = open.at(-1)!;
    if (Object.hasOwn(CLOSERS, token) && open.length < MAX_DEPTH) {
      open.push([token]);
      group.push(open.at(-1)!);
    } else {
      group.push(token);
      if (open.length > 1 && token === CLOSERS[group[0] as string]) open.pop();
    }
  }
  return open[0]!;
}

function textOf(part: Part): string {
  return typeof part === 'string' ? part : part.map(textOf).join('');
}

function common(a: Part, b: Part): Part {
  if (typeof a === 'string' || typeof b === 'string' || a[0] !== b[0]) return a === b ? a : ANY;
  return commonRun(a, b);
}

function commonRun(a: Part[], b: Part[]): Part[] {
  if (a.length === b.length) {
    return a.map((part, at) => common(part, b[at]!)).filter((part, at, all) => part !== ANY || all[at - 1] !== ANY);
  }
  const shorter = Math.min(a.length, b.length);
  const agree = (at: number): boolean => textOf(a.at(at)!) === textOf(b.at(at)!);
  let [head, tail] = [0, 0];
  while (head < shorter && agree(head)) head++;
  while (head + tail < shorter && agree(-1 - tail)) tail++;
  return [...a.slice(0, head), ANY, ...a.slice(a.length - tail)];
}

export function commonPattern(a: string, b: string): string {
  return textOf(commonRun(partsOf(a), partsOf(b)));
}

function fits(pattern: Part, part: Part): boolean {
  if (typeof pattern === 'string' || typeof part === 'string') return pattern === part;
  let [wanted, got] = [0, 0];
  let lastAny: { wanted: number; got: number } | undefined;
  while (got < part.length) {
    if (pattern[wanted] === ANY) lastAny = { wanted: ++wanted, got };
    else if (wanted < pattern.length && fits(pattern[wanted]!, part[got]!)) [wanted, got] = [wanted + 1, got + 1];
    else if (lastAny) [wanted, got] = [lastAny.wanted, ++lastAny.got];
    else return false;
  }
  return pattern.slice(wanted).every((rest) => rest === ANY);
}

export function fitsPattern(pattern: string, text: string): boolean {
  return fits(partsOf(pattern), partsOf(text));
}
