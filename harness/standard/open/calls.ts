// What the standard leaves open in a call that raises no error.
import { Compound, type Term, Var, isCallable, isCompound, nameOf } from '../../../terms/term.js';
import { subterms, termVariables } from '../../../terms/walk.js';
import { isVar, listParts, pairIn } from '../arguments/faults.js';
import { isPlainCode } from '../arguments/kinds.js';
import { type OpenPoint, type Reach, open } from './points.js';

/** What came before a call. */
export interface History {
  /** Whether a term is one whose form the engine chose: a stream, a context, the words of a syntax error. */
  isOwn(term: Term): boolean;
  /** Whether the current output is still the standard one. */
  writesToUser: boolean;
}

/** The single quote, and what is neither printable ASCII nor has a common escape of its own. */
const QUOTED_IN_SEVERAL_WAYS = /[^\t\n\v\f\r -&(-~]/;

/** A result that is given can make the goal fail. */
function reachThrough(result: Term | undefined): Reach {
  return isVar(result) ? 'values' : 'all';
}

function ofWriting(name: string, args: Term[], { isOwn, writesToUser }: History): OpenPoint[] {
  const hasOptions = name === 'write_term';
  const [term, options] = hasOptions ? args.slice(-2) : args.slice(-1);
  const isToUser = args.length === (hasOptions ? 2 : 1) ? writesToUser : args[0] === 'user_output';
  const reach = isToUser ? 'output' : 'later';
  const given = listParts(options ?? '[]').items.filter((option) => option instanceof Compound);
  const isQuoted = hasOptions ? given.some((one) => one.name === 'quoted' && one.args[0] === 'true') : name !== 'write';
  const named = given.filter((option) => option.name === 'variable_names').flatMap(termVariables);
  const parts = [...subterms(term!)];
  const names = parts.filter(isCallable).map(nameOf);
  const isOwnVariable = (part: Term): boolean => isCompound(part, '$VAR', 1) && typeof part.args[0] === 'string';
  return [
    ...open(
      parts.some((part) => isVar(part) && !named.includes(part)),
      'variable-writing',
      reach,
    ),
    ...open(
      parts.some((part) => typeof part === 'number'),
      'float-writing',
      reach,
    ),
    ...open(parts.some(isOwn), 'own-term', reach),
    ...open(parts.some(isOwnVariable), 'var-writing', reach),
    ...open(isQuoted && QUOTED_IN_SEVERAL_WAYS.test(names.join('')), 'quoting', reach),
  ];
}

function ofOrdering(terms: Term[], result?: Term): OpenPoint[] {
  return open(termVariables(new Compound('', terms)).length > 1, 'variable-order', reachThrough(result));
}

function ofGrouping(template: Term, goal: Term): OpenPoint[] {
  const bound = [template];
  for (let pair; (pair = pairIn(goal, '^')); goal = pair[1]) bound.push(pair[0]);
  const known = termVariables(new Compound('', bound));
  return open(
    termVariables(goal).some((one) => !known.includes(one)),
    'group-order',
    'values',
  );
}

function ofCodes(codes: Term[]): OpenPoint[] {
  const unusual = codes.filter((code) => typeof code === 'bigint' && code !== -1n && !isPlainCode(code));
  return [
    ...open(unusual.includes(0n), 'null-code'),
    ...open(unusual.length > 0, 'character-set', 'all', ({ flags }) => flags.characters !== 'unicode'),
  ];
}

function occursIn(variable: Term, term: Term): boolean {
  return variable instanceof Var && variable !== term && termVariables(term).includes(variable);
}

/** A goal that looks into a term whose form the engine chose. */
function ofInspecting(name: string, args: Term[], { isOwn }: History): OpenPoint[] {
  const isPassedOn = name === '=' && args.some(isVar);
  const isAmongThemselves = args.length === 2 && args.every(isOwn);
  const looks = /^(?:[=\\@]|atom|compound|integer|number|callable|ground|functor|arg|compare|sub)/.test(name);
  const isGivenContext = (part: Term): boolean =>
    isCompound(part, 'error', 2) && !isVar(part.args[1]) && !isOwn(part.args[1]);
  const patterns = name === 'catch' ? [args[1]!] : looks && !isPassedOn ? args : [];
  return [
    ...open(looks && !isPassedOn && !isAmongThemselves && args.some(isOwn), 'own-term'),
    ...open(patterns.flatMap((one) => [...subterms(one)]).some(isGivenContext), 'error-context'),
  ];
}

function ofBuiltIn(name: string, args: Term[], history: History): OpenPoint[] {
  const [first, second, third] = args as [Term, Term, Term];
  switch (name) {
    case 'write':
    case 'writeq':
    case 'write_canonical':
    case 'write_term':
      return ofWriting(name, args, history);
    case '=':
    case '\\=':
      return open(occursIn(first, second) || occursIn(second, first), 'cyclic-term');
    case '@<':
    case '@=<':
    case '@>':
    case '@>=':
      return ofOrdering(args);
    case 'compare':
      return ofOrdering([second, third], first);
    case 'sort':
      return ofOrdering([first], second);
    case 'keysort':
      return ofOrdering(
        listParts(first).items.flatMap((pair) => pairIn(pair, '-')?.[0] ?? []),
        second,
      );
    case 'bagof':
    case 'setof':
      return ofGrouping(first, second);
    case 'number_chars':
    case 'number_codes': {
      const { items, isProper } = listParts(second);
      const isWritten = typeof first === 'number' && (!isProper || items.some(isVar));
      return open(isWritten, 'float-writing', reachThrough(second));
    }
    case 'atom_codes':
      return ofCodes(listParts(second).items);
    case 'char_code':
    case 'put_code':
      return ofCodes(args.slice(-1));
    case 'put_byte':
      return open(
        args.slice(-1).some((byte) => typeof byte === 'bigint' && !isPlainCode(byte)),
        'text-bytes',
        'later',
      );
    case 'current_prolog_flag':
      return open(true, 'flags', typeof first === 'string' ? reachThrough(second) : 'all');
    case 'current_op':
      return isVar(third)
        ? open(true, 'further-operators')
        : open(isVar(second) && ['-', '+', ':-'].includes(third as string), 'operator-order', 'values');
    case 'current_predicate':
      return open(typeof pairIn(first, '/')?.[0] !== 'string', 'other-predicates');
    case 'current_char_conversion':
      return open(true, 'identity-conversion');
    case 'char_conversion':
      return open(true, 'initial-conversion', 'later');
    case 'stream_property':
    case 'set_stream_position':
      return open(true, 'stream-properties');
    case 'halt':
      return open(typeof first !== 'bigint' || first < 0n || first > 255n, 'exit-status');
    default:
      return [];
  }
}

/** The engine has only the files of the case's own folder. */
export function opensPath(name: string, [source]: Term[]): boolean {
  return name === 'open' && typeof source === 'string' && /^\.*$|[/\\~$]/.test(source);
}

/** `args` hold no bound variable. */
export function openPointsOfCall(name: string, args: Term[], history: History): OpenPoint[] {
  return [
    ...ofBuiltIn(name, args, history),
    ...ofInspecting(name, args, history),
    ...open(opensPath(name, args), 'path'),
  ];
}
