import { Compound, EMPTY_LIST, type Term } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import { writeTerm } from '../../terms/writer.js';
import type { Answer, Outcome } from '../adapter.js';
import { LIMITS } from '../limits.js';
import type { Change } from './harmless.js';
import { tidyMessage } from './scrub.js';
import { CUT } from './stand-ins.js';
import { driverTrouble, undecodable } from './trouble.js';
import { MalformedReply, type Reply } from './wire.js';

/** Builds one job's outcome from its replies. */
export class OutcomeBuilder {
  /** The job has passed the limit on answers, so it is still running and must be stopped. */
  overflowed = false;
  private readonly answers: Answer[] = [];
  private bytes = 0;
  private said: { message?: string } = {};

  /** Gives the outcome once it is known. Throws `MalformedReply` when the driver could not say what happened. */
  add({ kind, terms }: Reply, bytes: number): Outcome | undefined {
    const [first] = terms;
    const { answers } = this;
    if (kind === 'answer') {
      this.bytes += bytes;
      this.overflowed = answers.length === LIMITS.answers || this.bytes > LIMITS.answerBytes;
      if (this.overflowed) return { kind: 'succeeded', answers, more: true };
      answers.push(byName(terms));
      return undefined;
    }
    if (kind === 'said') {
      const message = typeof first === 'string' && first !== CUT ? tidyMessage(first) : '';
      if (message !== '') this.said = { message };
      return undefined;
    }
    if (kind === 'first') return { kind: 'succeeded', answers: [byName(terms)] };
    if (kind === 'enough') return { kind: 'succeeded', answers, more: true };
    if (kind === 'done') return answers.length > 0 ? { kind: 'succeeded', answers } : { kind: 'failed' };
    if (kind === 'threw' && first !== undefined) return { kind, ball: first, ...(answers.length > 0 && { answers }) };
    if (kind === 'halted' && typeof first === 'bigint') return { kind, status: Number(first) };
    if (kind === 'unreadable') return { kind, part: 'goal', ball: first, ...this.said };
    if (kind === 'unloadable') return { kind: 'unreadable', part: 'program', ball: first, ...this.said };
    if (kind === 'trouble') throw new MalformedReply(driverTrouble(terms));
    throw new MalformedReply(undecodable(kind, 'line'));
  }
}

function byName(terms: Term[]): Record<string, Term> {
  const entries: [string, Term][] = [];
  for (let at = 0; at + 1 < terms.length; at += 2) entries.push([String(terms[at]), terms[at + 1]!]);
  return Object.fromEntries(entries);
}

/** What a shim's hooks allow: forking, telling which names the system knows, and putting each kind of state back. */
export type Ability = 'fork' | 'names' | Change;

export interface Greeting {
  version: string;
  abilities: ReadonlySet<Ability>;
  flags: Record<string, Term>;
}

export function readGreeting({ terms: [version = 'unknown', abilities = EMPTY_LIST, ...flags] }: Reply): Greeting {
  const numbers = version instanceof Compound ? version.args.filter((part) => typeof part === 'bigint') : [];
  return {
    version: numbers.length > 0 ? numbers.join('.') : writeTerm(version),
    abilities: new Set([...subterms(abilities)].filter((part) => typeof part === 'string') as Ability[]),
    flags: byName(flags),
  };
}
