import { workerData } from 'node:worker_threads';
import { mentions } from '../../../../terms/text/scan.js';
import type { Trial } from '../../../adapter.js';
import { needsStandardInput } from '../../../driver/standard-input.js';
import { LIMITS } from '../../../limits.js';
import type { Installed } from '../../../transports/thread/npm-package.js';
import { serve } from '../../../transports/thread/serve.js';
import { backendOf } from '../../../transports/wasm/backend.js';
import { CASE_FOLDER, standardInputOf } from '../../../transports/wasm/jobs.js';
import { MemoryFiles } from '../../../transports/wasm/memory-files.js';
import { Transcript } from '../../../transports/wasm/transcript.js';
import { LIBRARIES, Sandbox } from './sandbox.js';
import { convertTerms } from './terms.js';
import type { Session, Source, TauTerm } from './types.js';

const SYNTAX_ERROR = 0;
const PROLOGUE = ':- use_module(library(lists)).';
const CHAIN_PROGRAM = 'catchball_consult(File) :- consult(File).';

let transcript = new Transcript(false);
let sandbox = newSandbox();
let disk: MemoryFiles;
let session: Session;

function newSandbox(): Sandbox {
  return new Sandbox((workerData as Installed).entry, {
    files: () => disk,
    print: (text) => transcript.print(Buffer.from(text)),
    exit: (status) => transcript.halt(status),
  });
}

function reset(files: Record<string, string> = {}, input = ''): void {
  // A new copy starts cold, and is several times slower.
  if (!sandbox.isAsNew) sandbox = newSandbox();
  disk = new MemoryFiles(CASE_FOLDER, files);
  session = sandbox.newSession();
  session.standard_input.stream = sourceOf(input);
  addLibraries(Object.values(files).join('\n'));
}

/** A library becomes available once a text names it. The text itself imports it. */
function addLibraries(text: string): void {
  if (mentions(text, 'library')) for (const name of LIBRARIES) sandbox.addLibrary(name);
}

function sourceOf(text: string): Source {
  return {
    get: (length, position) => (position < text.length ? text.slice(position, position + length) : 'end_of_stream'),
    eof: (position) => position === text.length,
  };
}

function reply(kind: string, terms: TauTerm[] = []): void {
  const size = kind === 'first' ? LIMITS.shownTermSize : LIMITS.termSize;
  transcript.add(kind, convertTerms(sandbox.tau, terms, size), size);
}

function refuse(kind: 'unloadable' | 'unreadable', ball: TauTerm, file?: string): void {
  transcript.add('said', [`${file === undefined ? '' : `${file}: `}${ball.toString({ quoted: true })}`]);
  reply(kind, [ball]);
}

/** Gives the error that stopped the load or, if `strict`, the first that Tau only warned of. */
function consult(text: string, strict = false): TauTerm | undefined {
  const balls: TauTerm[] = [];
  const error = (thrown: TauTerm): void => void balls.push(thrown.id === 'throw' ? thrown.args[0]! : thrown);
  const note = (term?: TauTerm | false | null): void => {
    if (strict && term && (term.id === 'throw' || term.id === 'error')) error(term);
  };
  addLibraries(text);
  session.thread.throw_warning = note;
  // The last initialization goal gives its answer to `success`, even when that is a ball.
  session.thread.consult(`${text}\n`, { file: false, success: note, error });
  sandbox.settle();
  return balls[0];
}

function load({ parts, load: names = [], files = {}, program, strictLoad }: Trial): boolean {
  if (parts?.includes('prologue')) consult(PROLOGUE);
  const texts = [...names.map((name) => ({ name, text: files[name] })), { name: undefined, text: program }];
  return texts.every(({ name, text }) => {
    const ball = text === undefined ? undefined : consult(text, strictLoad);
    if (ball) refuse('unloadable', ball, name);
    return ball === undefined;
  });
}

/** Tau's own parser, without the conversion to a body that its `query` adds. */
function read(text: string): TauTerm | undefined {
  const { parser, error } = sandbox.tau;
  const { thread } = session;
  const tokenizer = new parser.tokenizer(thread);
  tokenizer.new_text(`${text}\n.`);
  const tokens = tokenizer.get_tokens(0) ?? [];
  const { type, value, len } = parser.expression(thread, tokens, 0, thread.__get_max_priority(), false);
  if (type === SYNTAX_ERROR) refuse('unreadable', value);
  else if (tokens[len]?.raw !== '.' || tokens.length > len + 1 || tokenizer.get_tokens(len + 1) !== null) {
    refuse('unreadable', error.syntax(tokens[len] ?? tokens[len - 1], '. or operator expected', !tokens[len]));
  } else return value;
  return undefined;
}

function solve(term: TauTerm, { solutions, answerLimit = Infinity }: Trial): void {
  const all = solutions === 'all';
  let wanted = answerLimit;
  const { Term } = sandbox.tau.type;
  const { thread } = session;
  session.renamed_variables = {};
  const goal = term.rename(thread);
  const names = Object.entries(session.renamed_variables);
  const next = (): void =>
    thread.answer({
      success({ links }) {
        reply(
          all ? 'answer' : 'first',
          names.flatMap(([name, id]) => [new Term(name), links[id]!]),
        );
        if (!all) return;
        if (--wanted > 0) next();
        else reply('enough');
      },
      error: (thrown) => reply('threw', thrown.args),
      fail: () => reply('done'),
    });
  thread.add_goal(new Term('call', [goal]), true);
  next();
  sandbox.settle();
}

void serve(
  backendOf({
    growth: () => 0,
    greet(into) {
      transcript = into;
      reset();
      const { Term } = sandbox.tau.type;
      const flags = Object.entries(session.flag).flatMap(([name, value]) => [new Term(name), value]);
      reply('hello', [session.flag.version_data!, new Term('false'), ...flags]);
    },
    reset(trial, chained) {
      reset(trial.files, standardInputOf(trial));
      if (chained) consult(CHAIN_PROGRAM);
    },
    run(trial, into) {
      const { goal, input } = trial;
      transcript = into;
      addLibraries(goal);
      if (!load(trial)) return;
      if (input !== undefined && !needsStandardInput(trial)) {
        session.current_input = new sandbox.tau.type.Stream(sourceOf(input), 'read', null, 'text', false, 'reset');
      }
      transcript.loaded();
      const term = read(goal);
      if (term !== undefined) solve(term, trial);
    },
  }),
);
