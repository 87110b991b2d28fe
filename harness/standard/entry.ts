import type { Term } from '../../terms/term.js';
import type { Fault } from './arguments/faults.js';
import type { Kind } from './arguments/kinds.js';
import type { Edition } from './editions.js';
import { words } from './vocabulary/vocabulary.js';

/** The classes of 7.12.2 that some error condition names. Resource and system errors belong to no built-in. */
export const ERROR_CLASSES = [
  'instantiation_error',
  'uninstantiation_error',
  'type_error',
  'domain_error',
  'existence_error',
  'permission_error',
  'representation_error',
  'evaluation_error',
  'syntax_error',
] as const;
export type ErrorClass = (typeof ERROR_CLASSES)[number];

export type EntryKind = 'directive' | 'control' | 'predicate' | 'evaluable';

/** How much of a faultless goal's result the standard settles. */
export type Settled = 'answers' | 'truth' | 'nothing';

/** How to call a built-in or an evaluable functor, and what is wrong with a call. */
interface Signature {
  kinds: Kind[];
  /** The first kind is of no argument: it is the stream that is made the current one before the call. */
  current?: 'input' | 'output';
  /** The error conditions that concern several arguments. */
  conditions?(...args: Term[]): Fault[];
  /** The default is all its answers. */
  settled?(...args: Term[]): Settled;
  /** The default is the name applied to the arguments. */
  goal?(...args: Term[]): Term;
  /** Its arguments may share variables without the risk of a cyclic term. */
  shares?: boolean;
  /** It runs a goal, so a call without faults may still throw. */
  runs?: boolean;
  /** What it writes to the standard output is compared. */
  writes?: boolean;
}

/** All that the standard says about one directive, control construct, predicate or evaluable functor. */
export interface Entry extends Signature {
  kind: EntryKind;
  name: string;
  arity: number;
  /** Where it is defined. */
  subclause: string;
  /** The edition that brought it. */
  since: Edition;
  /** The classes that its error conditions raise, each with the first edition in which one does. */
  errors: Partial<Record<ErrorClass, Edition>>;
}

export const INST = 'instantiation_error';
export const UNINST = 'uninstantiation_error';
export const TYPE = 'type_error';
export const DOMAIN = 'domain_error';
export const EXIST = 'existence_error';
export const PERM = 'permission_error';
export const REPR = 'representation_error';
export const EVAL = 'evaluation_error';
export const SYNTAX = 'syntax_error';

/** A class, or a class and the corrigendum that added it. */
export type Raised = ErrorClass | [ErrorClass, Edition];

export interface Details extends Omit<Signature, 'kinds'>, Partial<Pick<Entry, 'kind' | 'since'>> {
  raises?: Raised[];
}

/** `heading` is subclauses, each followed by the names that it defines: `8.9.1 asserta 8.9.2 assertz`. */
export function entries(heading: string, kinds: Kind[], details: Details = {}): Entry[] {
  const { kind = 'predicate', since = '1995', raises = [], ...signature } = details;
  const errors = Object.fromEntries(raises.map((one) => (typeof one === 'string' ? [one, since] : one)));
  const arity = kinds.length - (signature.current ? 1 : 0);
  let subclause = '';
  return words(heading).flatMap((name) => {
    if (!/^\d/.test(name)) return { kind, name, arity, subclause, since, errors, kinds, ...signature };
    subclause = name;
    return [];
  });
}

export function indicatorOfEntry({ name, arity }: Entry): string {
  return `${name}/${arity}`;
}
