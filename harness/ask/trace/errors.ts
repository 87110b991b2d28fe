// What the standard leaves open about an error that the engine raises.
import { isVariant } from '../../../terms/compare.js';
import { classOf } from '../../../terms/error-term.js';
import { Compound, type Term, Var, argumentsOf } from '../../../terms/term.js';
import { mentions } from '../../../terms/text/scan.js';
import { subterms } from '../../../terms/walk.js';
import { isUnnameable } from '../../cases/from-outcome.js';
import { type Fault, UNCHARTED, UNSAFE, isUnsettled } from '../../standard/arguments/faults.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type Edition, isInEdition } from '../../standard/editions.js';
import { opensPath } from '../../standard/open/calls.js';
import { type OpenPoint, type OpenPointName, open } from '../../standard/open/points.js';
import { words } from '../../standard/vocabulary/vocabulary.js';

/** The errors that a faulty call may raise. */
export interface Raised {
  /** The engine's own comes first. */
  formals: Term[];
  /** The call may have further faults, of which the table of built-ins knows nothing. */
  isIncomplete: boolean;
}

function faultsOf(name: string, given: Term[], hasStandardStreams: boolean): Fault[] {
  const entry = CATALOGUE.find(
    (one) => one.name === name && one.arity === given.length && (one.kind === 'predicate' || one.kind === 'control'),
  );
  if (entry === undefined) return [UNCHARTED];
  const args = entry.current ? [`user_${entry.current}`, ...given] : given;
  // The table knows the streams of its own fixtures, and no others.
  const isUnknown = (term: Term, at: number): boolean =>
    (term instanceof Compound && isUnnameable(term)) ||
    (at === 0 && entry.current !== undefined && !hasStandardStreams);
  const faults = entry.kinds.flatMap((kind, at) => (isUnknown(args[at]!, at) ? [UNCHARTED] : kind.check(args[at]!)));
  return [...faults, ...(entry.conditions?.(...args) ?? [])].filter((fault) => fault !== UNSAFE);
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
    isIncomplete: faults.some(isUnsettled),
  };
}

const STANDARD_OPTIONS = words('force quoted ignore_ops numbervars variable_names type alias eof_action reposition');
const EXTENSIBLE = new Map<Term | undefined, OpenPointName>([
  ...words('close_option read_option stream_option write_option').map((one) => [one, 'further-options'] as const),
  ['stream_property', 'further-stream-properties'],
  ['prolog_flag', 'further-flags'],
  ['flag_value', 'further-flag-values'],
  ['io_mode', 'further-modes'],
  ['source_sink', 'further-sources'],
]);

/** `source` is all the text that the system is given. */
export function openPointsOfError(
  formal: Term,
  name: string,
  args: Term[],
  source: string,
  edition: Edition,
): OpenPoint[] {
  const [first, second] = argumentsOf(formal);
  const errorClass = classOf(formal);
  const extensible = errorClass === 'domain_error/2' ? EXTENSIBLE.get(first) : undefined;
  const isOnStream = errorClass === 'domain_error/2' && (first === 'stream' || first === 'stream_or_alias');
  const mayBeStream = typeof second === 'bigint' || [...subterms(second ?? '')].some(isUnnameable);
  const isLater = faultsOf(name, args, true).some(({ since }) => !isInEdition(since, edition));
  return [
    ...(extensible ? open(mayBeExtension(second!), extensible) : []),
    ...open(isOnStream && mayBeStream, 'stream-term'),
    ...open(first === 'stream_position', 'stream-position'),
    ...open(errorClass === 'resource_error/1' || errorClass === 'system_error/0', 'resources'),
    ...open(first === 'max_arity', 'max-arity'),
    ...open(first === 'underflow', 'underflow'),
    ...open(
      first === 'character' && errorClass === 'representation_error/1' && /^(?:get|peek|read)/.test(name),
      'text-bytes',
    ),
    ...open(second === 'past_end_of_stream' && !mentions(source, 'eof_action'), 'past-end'),
    ...open(opensPath(name, args) && (first === 'source_sink' || first === 'open'), 'path'),
    ...open(first === 'reposition', 'repositioning'),
    ...open(isLater, 'later-error'),
  ];
}

/** A bad value for one of the standard's own options is an error everywhere. */
function mayBeExtension(culprit: Term): boolean {
  if (culprit instanceof Compound) return culprit.args.length > 1 || !STANDARD_OPTIONS.includes(culprit.name);
  return typeof culprit === 'string';
}
