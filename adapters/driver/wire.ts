import { Compound, EMPTY_LIST, LIST_CELL, type Term, Var, argumentsOf, compound, deref } from '../../terms/term.js';
import { CUT } from './stand-ins.js';
import { undecodable } from './trouble.js';

/** One line of the replies file. */
export interface Reply {
  job: number;
  kind: string;
  terms: Term[];
}

export interface Decoding {
  /** The system's characters are bytes, so its text is UTF-8 taken apart. */
  bytes?: boolean;
  /** Takes what differs from run to run out of a name. */
  scrub?: (name: string) => string;
}

/** The message is a reason for `trouble`. */
export class MalformedReply extends Error {}

const CAUSES = { i: 'integer', a: 'name', c: 'name', f: 'float', t: 'float' } as const;

const NODE = /^(?:[nlx]|v\d+|i-?\d+|(?:[aft]|c[1-9]\d*)[-,\d]*)$/;
const HALF_FRACTION = 2 ** 26;
const FREE_NAME_LENGTH = 64;
const FREE_DIGITS = 20;

/** Reads `JOB KIND COUNT NODE...`, whose nodes come breadth-first. */
export function decodeReply(line: string, decoding: Decoding = {}): Reply {
  const pieces = line.trimEnd().split(' ');
  const [job = '', kind = '', count = ''] = pieces;
  if (!/^\d+$/.test(job) || !/^\d+$/.test(count)) throw malformed(`${job} ${kind} ${count}`);
  const terms: Term[] = [];
  const waiting = Number(count) > 0 ? [{ args: terms, arity: Number(count) }] : [];
  const variables = new Map<string, Var>();
  let filling = 0;
  for (let at = 3; at < pieces.length; at++) {
    const node = pieces[at]!;
    const parent = waiting[filling];
    if (parent === undefined || !NODE.test(node)) throw malformed(node, node[0]);
    const term = decodeNode(node, variables, decoding);
    const arity = node[0] === 'l' ? 2 : node[0] === 'c' ? parseInt(node.slice(1)) : 0;
    if (arity > 0) waiting.push({ args: argumentsOf(term), arity });
    if (parent.args.push(term) === parent.arity) filling++;
  }
  if (filling < waiting.length) throw malformed('its end');
  return { job: Number(job), kind, terms };
}

function malformed(piece: string, tag = ''): MalformedReply {
  return new MalformedReply(undecodable(piece, CAUSES[tag as keyof typeof CAUSES] ?? 'line'));
}

function decodeNode(node: string, variables: Map<string, Var>, decoding: Decoding): Term {
  switch (node[0]) {
    case 'n':
      return EMPTY_LIST;
    case 'x':
      return CUT;
    case 'l':
      return new Compound(LIST_CELL, []);
    case 'i':
      return BigInt(node.slice(1));
    case 'v':
      if (!variables.has(node)) variables.set(node, new Var());
      return variables.get(node)!;
  }
  if (node[0] === 'f') return decodeFloat(numbersIn(node));
  const text = decodeText(node, decoding);
  if (node[0] === 't') return compound('$float', /nan/i.test(text) ? 'nan' : text[0] === '-' ? '-inf' : 'inf');
  return node[0] === 'a' ? text : new Compound(text, []);
}

function numbersIn(node: string): number[] {
  return node.split(',').slice(1).map(Number);
}

function decodeFloat([sign = 1, exponent, high = 0, low = 0]: number[]): number {
  if (exponent === undefined) return sign * 0;
  const float = sign * (1 + (high + low / HALF_FRACTION) / HALF_FRACTION) * 2 ** exponent;
  if (!Number.isFinite(float)) throw new MalformedReply(undecodable('a float', 'float'));
  return float;
}

/** Most names in replies are a few hundred plain words, which no decoding changes. */
const words = new Map<string, string>();
const MOST_WORDS = 5000;
const WORD = /^[a-zA-Z_]{1,40}$|^[-+*/:,=]$/;

function decodeText(node: string, { bytes, scrub }: Decoding): string {
  let text = words.get(node);
  if (text !== undefined) return text;
  text = '';
  for (const code of numbersIn(node)) text += code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  if (words.size < MOST_WORDS && WORD.test(text) && (scrub?.(text) ?? text) === text) words.set(node, text);
  if (bytes && /[\x80-\xff]/.test(text)) {
    const decoded = Buffer.from(text, 'latin1').toString('utf8');
    if (Buffer.from(decoded).toString('latin1') === text) text = decoded;
  }
  return scrub ? scrub(text) : text;
}

/** The counterpart of encode.pl, for implementations whose terms are already in JavaScript. */
export function encodeReply({ job, kind, terms }: Reply, size: number): string {
  const nodes = [String(job), kind, String(terms.length)];
  const queue = [...terms];
  const variables = new Map<Var, number>();
  let room = size;
  for (const item of queue) {
    const term = deref(item);
    if (term instanceof Var) {
      if (!variables.has(term)) variables.set(term, variables.size);
      nodes.push(`v${variables.get(term)}`);
      continue;
    }
    const cost = costOf(term);
    if (cost > 0 && cost > room) {
      nodes.push('x');
      continue;
    }
    room -= cost;
    nodes.push(encodeNode(term));
    if (term instanceof Compound) for (const argument of term.args) queue.push(argument);
  }
  return nodes.join(' ');
}

/** What one node takes of the limit on a term's size. */
export function costOf(term: Exclude<Term, Var>): number {
  if (typeof term === 'number') return 0;
  if (typeof term === 'bigint') {
    // Hexadecimal digits come in linear time, unlike decimal ones.
    const digits = Math.ceil(term.toString(16).length * Math.log10(16));
    return digits > FREE_DIGITS ? digits : 0;
  }
  const [name, arity] = typeof term === 'string' ? [term, 0] : [term.name, term.args.length];
  return arity + (name.length > FREE_NAME_LENGTH ? name.length : 0);
}

function encodeNode(term: Exclude<Term, Var>): string {
  if (typeof term === 'bigint') return `i${term}`;
  if (typeof term === 'number') return encodeFloat(term);
  const codes = (name: string): string => Array.from(name, (char) => `,${char.codePointAt(0)}`).join('');
  return typeof term === 'string' ? `a${codes(term)}` : `c${term.args.length}${codes(term.name)}`;
}

function encodeFloat(float: number): string {
  const sign = float < 0 || Object.is(float, -0) ? -1 : 1;
  if (float === 0) return `f,${sign}`;
  let [scaled, exponent] = [Math.abs(float), 0];
  for (; scaled >= 2; exponent++) scaled /= 2;
  for (; scaled < 1; exponent--) scaled *= 2;
  const upper = (scaled - 1) * HALF_FRACTION;
  return `f,${sign},${exponent},${Math.trunc(upper)},${(upper % 1) * HALF_FRACTION}`;
}
