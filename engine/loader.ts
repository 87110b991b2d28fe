// Prepares Prolog text for execution (7.4).
import { Buffer } from 'node:buffer';
import { posix } from 'node:path';
import type { ReadResult } from '../terms/reader.js';
import { compound, EMPTY_LIST, isCallable, isCompound, LIST_CELL, type Term, nameOf } from '../terms/term.js';
import { argumentsIf, ListView, requireBound, requireIndicator } from './arguments.js';
import { argsOf } from './body.js';
import { toClause } from './database.js';
import { domainError, existenceError, permissionError, resourceError, Thrown } from './errors.js';
import { MemoryFile } from './io/files.js';
import { Stream } from './io/stream.js';
import { termFromStream } from './io/terms.js';
import { MAX_NESTED_TEXTS } from './limits.js';
import { Machine } from './machine.js';
import type { Procedure } from './procedure.js';
import type { Culprit, Processor } from './processor.js';
import { copy } from './walks.js';

/** Where systems keep what the engine has in its parts. */
const LIBRARIES_OF_PARTS: readonly Term[] = ['lists', 'apply', 'between', 'dcgs', 'iso_ext'];
const CONSULT: Culprit = { name: 'consult', args: ['user'] };

type Place = NonNullable<Thrown['place']>;

/** One Prolog text, with what it includes. */
interface Text {
  defined: Set<Procedure>;
  initializations: { goal: Term; place: () => Place }[];
}

/** A text that is given directly has no path. */
interface Source {
  file: MemoryFile;
  path?: string;
}

export class Loader {
  private readonly loaded = new Map<MemoryFile, Text>();
  private readonly multifile = new Set<Procedure>();
  private depth = 0;

  constructor(private readonly processor: Processor) {}

  consultText(text: string): void {
    this.load({ file: new MemoryFile(text) }, { defined: new Set(), initializations: [] });
  }

  /** Consulting a file again replaces the procedures that it gave clauses to. */
  consultFile(name: Term): void {
    this.consult(this.find(name));
  }

  private consult(source: Source): void {
    for (const procedure of this.loaded.get(source.file)?.defined ?? []) {
      if (!this.multifile.has(procedure)) this.processor.database.abolish(procedure);
    }
    const text: Text = { defined: new Set(), initializations: [] };
    this.loaded.set(source.file, text);
    this.load(source, text);
  }

  /** Looks beside the file that names it, then in the working folder. */
  private find(name: Term, from = ''): Source {
    requireBound(name);
    if (typeof name !== 'string') throw domainError('source_sink', name);
    const { files } = this.processor;
    const beside = posix.isAbsolute(name) ? name : posix.join(posix.dirname(from), name);
    const path = [beside, `${beside}.pl`, name, `${name}.pl`].find((candidate) => files.has(candidate)) ?? name;
    return { file: files.open(path, false), path };
  }

  private load(source: Source, text: Text): void {
    this.nested(() => {
      this.readInto(text, source);
      for (const { goal, place } of text.initializations) placing(place, () => this.prove(goal));
    });
  }

  private nested(work: () => void): void {
    if (this.depth === MAX_NESTED_TEXTS) throw resourceError('nested_texts');
    this.depth++;
    try {
      work();
    } finally {
      this.depth--;
    }
  }

  private readInto(text: Text, { file, path }: Source): void {
    const { processor } = this;
    const stream = new Stream(-1n, processor.streams.userInput.settings, file);
    for (;;) {
      const decoded = stream.remainingText().text;
      let read: ReadResult | undefined;
      try {
        read = processor.blaming(CONSULT, () => termFromStream(processor, stream));
      } catch (signal) {
        if (signal instanceof Thrown)
          signal.place = { file: path, line: signal.place?.line ?? stream.lineAt(stream.position) };
        throw signal;
      }
      if (read === undefined || read.term === 'end_of_file') return;
      const { term, start, end } = read;
      const { position } = stream;
      const place = (): Place => ({
        file: path,
        line: stream.lineAt(position - Buffer.byteLength(decoded.slice(start, end))),
      });
      placing(place, () => this.take(term, text, path, place));
    }
  }

  private take(read: Term, text: Text, path: string | undefined, place: () => Place): void {
    const { processor } = this;
    const term = processor.blaming(CONSULT, () => processor.rewrite('expand', read));
    const directive = argumentsIf(term, ':-', 1)?.[0];
    if (directive === undefined) return processor.blaming(CONSULT, () => this.addClause(term, text));
    const culprit = isCallable(directive) ? { name: nameOf(directive), args: argsOf(directive) } : CONSULT;
    processor.blaming(culprit, () => this.obey(directive, text, path, place));
  }

  private addClause(term: Term, text: Text): void {
    const [head, body] = toClause(term);
    const { database } = this.processor;
    const procedure = userDefinable(database.procedureOf(head));
    database.add(head, body, 'last');
    if (procedure.kind === 'unknown') procedure.kind = 'static';
    text.defined.add(procedure);
  }

  private obey(directive: Term, text: Text, path: string | undefined, place: () => Place): void {
    if (isCompound(directive, 'module', 2)) return this.declareOperators(directive.args[1]);
    if (isCompound(directive, 'use_module', 1) || isCompound(directive, 'use_module', 2)) {
      const [file] = directive.args;
      if (!isCompound(file, 'library', 1)) return this.obey(compound('ensure_loaded', file), text, path, place);
      if (LIBRARIES_OF_PARTS.includes(file.args[0])) return;
      throw existenceError('source_sink', file);
    }
    if (!isCallable(directive) || argsOf(directive).length !== 1) return this.prove(directive);
    const argument = argsOf(directive)[0]!;
    switch (nameOf(directive)) {
      case 'dynamic':
        for (const procedure of this.declared(argument)) {
          if (procedure.clauses.clauses().length > 0) procedure.requireModifiable();
          procedure.kind = 'dynamic';
        }
        return;
      case 'multifile':
      case 'discontiguous':
        for (const procedure of this.declared(argument)) {
          if (procedure.kind === 'unknown') procedure.kind = 'static';
          if (nameOf(directive) === 'multifile') this.multifile.add(procedure);
        }
        return;
      case 'initialization':
        text.initializations.push({ goal: argument, place });
        return;
      case 'include':
        return this.nested(() => this.readInto(text, this.find(argument, path)));
      case 'ensure_loaded': {
        const source = this.find(argument, path);
        if (!this.loaded.has(source.file)) this.consult(source);
        return;
      }
      default:
        return this.prove(directive);
    }
  }

  /** The engine has no modules, so every predicate of a module's text is visible, and so are its operators. */
  private declareOperators(exported: Term): void {
    for (const each of new ListView(exported).requireList()) if (isCompound(each, 'op', 3)) this.prove(each);
  }

  /** The procedures of a predicate indicator, or of a sequence or list of them. */
  private declared(term: Term): Procedure[] {
    const indicators: Term[] = [];
    for (let pair; (pair = argumentsIf(term, ',', 2)); term = pair[1]) indicators.push(pair[0]);
    const isList = term === EMPTY_LIST || isCompound(term, LIST_CELL, 2);
    return indicators
      .concat(isList ? new ListView(term).requireList() : [term])
      .map((indicator) => requireIndicator(this.processor.rewrite('expandIndicator', indicator)))
      .map((key) => userDefinable(this.processor.database.procedure(...key)));
  }

  private prove(goal: Term): void {
    const solutions = new Machine(this.processor, goal).solutions();
    if (solutions.next().done) {
      throw new Thrown(copy(compound('error', 'system_error', compound('directive_failed', goal))));
    }
    solutions.return(undefined);
  }
}

/** Notes where a ball arose, unless a text further in has done so. Lines are counted only then. */
function placing(place: () => Place, work: () => void): void {
  try {
    work();
  } catch (signal) {
    if (signal instanceof Thrown) signal.place ??= place();
    throw signal;
  }
}

function userDefinable(procedure: Procedure): Procedure {
  if (procedure.builtin) throw permissionError('modify', 'static_procedure', procedure.indicator);
  return procedure;
}
