// What the standard leaves open about an error that the engine raises.
import type { Outcome } from '../../../adapters/adapter.js';
import { isVariant } from '../../../terms/compare.js';
import { classOf } from '../../../terms/error-term.js';
import { Compound, type Term, Var, argumentsOf } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { isUnnameable } from '../../cases/from-outcome.js';
import { type Fault, UNSETTLED } from '../../standard/arguments/faults.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type Edition, isInEdition } from '../../standard/editions.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import { formalIn } from '../outcome-terms.js';
import { opensPath } from './calls.js';
import { type Latitude, open } from './latitude.js';

/** The errors that a faulty call may raise. */
export interface Raised {
  /** The engine's own comes first. */
  formals: Term[];
  /** The call may have further faults, of which the table of built-ins knows nothing. */
  isIncomplete: boolean;
}

/** What a formal term says is not defined. */
export function undefinedIn(formal: Term | undefined): Term | undefined {
  const [kind, culprit] = argumentsOf(formal ?? '');
  const isProcedure = classOf(formal) === 'existence_error/2' && kind === 'procedure';
  return isProcedure || (classOf(formal) === 'type_error/2' && kind === 'evaluable') ? culprit : undefined;
}

/** Whether a ball says that this very predicate or functor is not defined, in whatever form. */
export function lacks(outcome: Outcome, missing: Term): boolean {
  const name = argumentsOf(missing)[0];
  const isNamed = (part: Term): boolean => part === name || (part instanceof Compound && part.name === name);
  return [...subterms(undefinedIn(formalIn(outcome)) ?? 0n)].some(isNamed);
}

function faultsOf(name: string, given: Term[], hasStandardStreams: boolean): Fault[] {
  const entry = CATALOGUE.find(
    (one) => one.name === name && one.arity === given.length && (one.kind === 'predicate' || one.kind === 'control'),
  );
  if (entry === undefined) return [UNSETTLED];
  const args = entry.current ? [`user_${entry.current}`, ...given] : given;
  // The table knows the streams of its own fixtures, and no others.
  const isUnknown = (term: Term, at: number): boolean =>
    (term instanceof Compound && isUnnameable(term)) ||
    (at === 0 && entry.current !== undefined && !hasStandardStreams);
  const faults = entry.kinds.flatMap((kind, at) => (isUnknown(args[at]!, at) ? [UNSETTLED] : kind.check(args[at]!)));
  // The goal of a control predicate is unsettled only in that it may not be safe to generate.
  return [...faults, ...(entry.conditions?.(...args) ?? [])].filter((fault) => !entry.runs || fault !== UNSETTLED);
}

/** The culprit may be the alias or the stream term. */
function withAnyStream(formal: Term): Term {
  const [operation, type] = argumentsOf(formal);
  const isOnStream =
    classOf(formal) === 'permission_error/3' && /^(?:input|output|reposition)$/.test(String(operation));
  return isOnStream ? new Compound('permission_error', [operation!, type!, new Var()]) : formal;
}

export function raisedBy(formal: Term, name: string, args: Term[], hasStandardStreams: boolean): Raised {
  const faults = faultsOf(name, args, hasStandardStreams);
  const formals = [withAnyStream(formal), ...faults.flatMap(({ errors }) => errors)];
  return {
    formals: formals.filter((one, at) => formals.findIndex((other) => isVariant(one, other)) === at),
    isIncomplete: faults.includes(UNSETTLED),
  };
}

const STANDARD_OPTIONS = words('force quoted ignore_ops numbervars variable_names type alias eof_action reposition');
const EXTENSIBLE: Readonly<Record<string, string>> = {
  close_option: 'options',
  read_option: 'options',
  stream_option: 'options',
  write_option: 'options',
  stream_property: 'stream properties',
  prolog_flag: 'flags',
  flag_value: 'values of a flag',
  io_mode: 'modes',
  source_sink: 'sources and sinks',
};

/** `source` is all the text that the system is given. */
export function latitudesOfError(
  formal: Term,
  name: string,
  args: Term[],
  source: string,
  edition: Edition,
): Latitude[] {
  const [first, second] = argumentsOf(formal);
  const errorClass = classOf(formal);
  const extensible = errorClass === 'domain_error/2' && Object.hasOwn(EXTENSIBLE, String(first));
  const isOnStream = errorClass === 'domain_error/2' && (first === 'stream' || first === 'stream_or_alias');
  const mayBeStream = typeof second === 'bigint' || [...subterms(second ?? '')].some(isUnnameable);
  const isLater = faultsOf(name, args, true).some(({ since }) => !isInEdition(since, edition));
  return [
    ...open(extensible && mayBeExtension(second!), `which further ${EXTENSIBLE[String(first)]} there are`),
    ...open(isOnStream && mayBeStream, 'the form of a stream term'),
    ...open(first === 'stream_position', 'the form of a stream position'),
    ...open(errorClass === 'resource_error/1' || errorClass === 'system_error/0', 'when a resource runs out'),
    ...open(first === 'max_arity', 'the greatest arity'),
    ...open(first === 'underflow', 'what an underflow gives'),
    ...open(
      first === 'character' && errorClass === 'representation_error/1' && /^(?:get|peek|read)/.test(name),
      'which bytes are text',
    ),
    ...open(second === 'past_end_of_stream' && !source.includes('eof_action'), 'what reading past the end does'),
    ...open(opensPath(name, args) && (first === 'source_sink' || first === 'open'), 'what a path names'),
    ...open(first === 'reposition', 'which streams can be repositioned'),
    ...open(isLater, 'this error, until a later corrigendum'),
  ];
}

/** A bad value for one of the standard's own options is an error everywhere. */
function mayBeExtension(culprit: Term): boolean {
  if (culprit instanceof Compound) return culprit.args.length > 1 || !STANDARD_OPTIONS.includes(culprit.name);
  return typeof culprit === 'string';
}
