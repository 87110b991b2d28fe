// Section 4.9.3, "Printing messages".
import { compound, deref, EMPTY_LIST, isCallable, list, type Term, Var, nameOf } from '../../../terms/term.js';
import { argumentsIf, ListView, requireAtom, requireBound } from '../../arguments.js';
import { argsOf } from '../../body.js';
import type { Stream } from '../../io/stream.js';
import type { Builtins, Machine } from '../../machine.js';
import type { Processor } from '../../processor.js';
import { format } from './format.js';

/** The text for each formal term, which takes its arguments in order. */
const ERROR_TEXTS: Record<string, string> = {
  'instantiation_error/0': 'Arguments are not sufficiently instantiated',
  'uninstantiation_error/1': 'Uninstantiated argument expected, found ~p',
  'type_error/2': "Type error: `~w' expected, found `~p'",
  'domain_error/2': "Domain error: `~w' expected, found `~p'",
  'existence_error/2': "~w `~p' does not exist",
  'existence_error/3': "~w `~p' does not exist in ~p",
  'permission_error/3': "No permission to ~w ~w `~p'",
  'representation_error/1': "Cannot represent due to `~w'",
  'evaluation_error/1': 'Arithmetic: evaluation error: ~w',
  'resource_error/1': 'Not enough resources: ~w',
  'syntax_error/1': 'Syntax error: ~w',
  'system_error/0': 'System error',
};

const PREFIXES = new Map([
  ['error', 'ERROR: '],
  ['warning', 'Warning: '],
  ['informational', '% '],
]);

function line(template: string, ...args: Term[]): Term {
  return compound('-', template, list(args));
}

function formalLine(formal: Term): Term | undefined {
  if (!isCallable(formal)) return undefined;
  const [type, culprit = formal] = argumentsIf(formal, 'type_error', 2) ?? [];
  if (type === 'evaluable' && isCallable(culprit)) return line("Arithmetic: `~p' is not a function", culprit);
  if (type === 'free_of_attvar') return line("Type error: `~p' contains attributed variables", culprit);
  const template = ERROR_TEXTS[`${nameOf(formal)}/${argsOf(formal).length}`];
  return template === undefined ? undefined : line(template, ...argsOf(formal));
}

function builtInLines(message: Term): Term[] {
  const [formal, context] = argumentsIf(message, 'error', 2) ?? [];
  const main = formal === undefined ? undefined : formalLine(formal);
  if (main === undefined) return [line('Unknown message: ~p', message)];
  const [where = new Var(), remark = new Var()] = argumentsIf(context!, 'context', 2) ?? [];
  return [
    ...(where instanceof Var ? [] : [line('~q: ', where)]),
    main,
    ...(remark instanceof Var ? [] : [line(' (~w)', remark)]),
  ];
}

/** A goal that calls the hook if the program has defined it, and otherwise fails. */
function hook({ database }: Processor, name: string, ...args: Term[]): Term {
  return database.procedure(name, args.length).kind === 'unknown' ? 'fail' : compound(name, ...args);
}

function translate(machine: Machine, message: Term, then: (lines: Term) => boolean): boolean {
  const lines = new Var();
  const rule = hook(machine.processor, ':', 'prolog', compound('message', message, lines, EMPTY_LIST));
  return machine.ifThenElse(
    message instanceof Var ? 'fail' : rule,
    () => then(deref(lines)),
    () => then(list(builtInLines(message))),
  );
}

function render(processor: Processor, prefix: string, lines: Term[]): string {
  const pieces = lines.map((element) => {
    if (element === 'nl') return `\n${prefix}`;
    if (element === 'flush' || element === 'at_same_line') return '';
    return format(processor, ...(argumentsIf(element, '-', 2) ?? [element, EMPTY_LIST]));
  });
  return pieces.join('');
}

function printLines(processor: Processor, stream: Stream, prefix: string, lineList: Term): true {
  const lines = new ListView(lineList).requireList();
  const start = lines[0] === 'at_same_line' ? '' : (stream.isAtLineStart ? '' : '\n') + prefix;
  // A final `nl` completes the message, so no prefix follows it.
  const text = render(processor, prefix, lines.at(-1) === 'nl' ? lines.slice(0, -1) : lines);
  stream.writeText(start + text + (lines.at(-1) === 'flush' ? '' : '\n'));
  return true;
}

export const messages: Builtins = {
  'print_message/2'(machine, kindTerm, message) {
    const { processor } = machine;
    const given = requireAtom(kindTerm);
    const isMuted = processor.flags.verbose === 'silent' && (given === 'informational' || given === 'banner');
    const kind = isMuted ? 'silent' : given;
    return translate(machine, message, (lines) => {
      const qualified = hook(processor, ':', 'user', compound('message_hook', message, kind, lines));
      return machine.ifThenElse(
        compound(';', hook(processor, 'message_hook', message, kind, lines), qualified),
        () => true,
        () => kind === 'silent' || printLines(processor, processor.streams.userError, PREFIXES.get(kind) ?? '', lines),
      );
    });
  },

  'print_message_lines/3'({ processor }, name, prefix, lines) {
    requireBound(name, prefix);
    return printLines(
      processor,
      processor.streams.forWriting(name, 'text'),
      format(processor, prefix, EMPTY_LIST),
      lines,
    );
  },

  // The engine has no string objects, so the text is an atom.
  'message_to_string/2': (machine, message, text) =>
    translate(machine, message, (lines) =>
      machine.unify(text, render(machine.processor, '', new ListView(lines).requireList())),
    ),
};
