import { needsStandardInput } from '../../adapters/driver/standard-input.js';
import { type Bare, directivesFor } from '../../adapters/systems/bare.js';
import { PrologSyntaxError, orSyntaxError } from '../../terms/reader.js';
import { mentions, wordsIn } from '../../terms/text/scan.js';
import { readPattern } from '../input/term-text.js';
import { words } from '../standard/vocabulary/vocabulary.js';
import type { CaseRun } from './case-run.js';
import { expectedLine } from './expected.js';
import { EARLIER, ENOUGH, LOAD, MAKE_FILE, SPELL, SPELL_FLOAT } from './helpers.js';

/**
 * The system's compiler, reader and writer are under test, so a file relies on less of them with each form.
 * `short`: one file holds the program and the goal, and prints with writeq/2.
 * `apart`: as under the driver, the program is loaded from its own file, and then the goal is read.
 * `defensive`: as `apart`, but it starts only when its own loading is over, and prints terms by itself.
 */
export type Form = 'short' | 'apart' | 'defensive';

export interface StandAlone {
  /** The name of the file to load. */
  main: string;
  /** By relative name, `main` first. */
  files: Map<string, string>;
  /** What the command line calls once `main` is loaded. */
  goal: string;
  /** The file to give it as standard input. */
  standardInput?: string;
  /** The folder of libraries, for a system that must be told it by its environment. */
  libraryFolder?: string;
  /** What the goal writes is followed by a new line that is not its own. */
  breaksLine: boolean;
}

export const EXPECTED = 'expected: ';
export const OBSERVED = 'observed: ';
/** Printed between what the set-up prints and what the goal does. */
export const CALLING = 'calling the goal';

const LARGEST_MADE_FILES = 1000;
const NEED_THEIR_FILE = words('include ensure_loaded module initialization char_conversion end_of_file');

/** The forms that can show a case, the shortest first. */
export function formsFor({ trial, earlier, outcome }: CaseRun): Form[] {
  const isAboutLoading = trial.strictLoad || outcome.kind === 'unreadable';
  const fitsOneFile =
    !isAboutLoading &&
    earlier.length === 0 &&
    trial.libraryFolders === undefined &&
    !mentions(trial.program ?? '', ...NEED_THEIR_FILE) &&
    namesIn(trial.goal);
  return fitsOneFile ? ['short', 'apart', 'defensive'] : ['apart', 'defensive'];
}

/** Whether a name in the text holds one of these stems. */
function mayCall(text: string, stems: string): boolean {
  return wordsIn(text).some((word) => words(stems).some((stem) => word.includes(stem)));
}

/** A doubled quote is read by more systems than an escaped one. */
function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '$&$&').replaceAll('\n', '\\n')}'`;
}

function asDirectives(goals: readonly string[]): string {
  return goals.map((goal) => `:- ${goal}.`).join('\n');
}

/** Undefined when the goal is not ISO syntax. */
function namesIn(goal: string): string[] | undefined {
  const read = orSyntaxError(() => readPattern(goal));
  return read instanceof PrologSyntaxError ? undefined : read.variableNames.map(([name]) => name);
}

export function standAlone(caseRun: CaseRun, bare: Bare, form: Form, name: string): StandAlone {
  return new Writer(caseRun, bare, form, name).write();
}

class Writer {
  private readonly files = new Map<string, string>();
  private readonly body: string[] = [];
  private readonly helpers = new Set<string>();
  /** All of the case's text, whose names the file must not take. */
  private readonly taken: string;
  private readonly stem: string;

  constructor(
    private readonly caseRun: CaseRun,
    private readonly bare: Bare,
    private readonly form: Form,
    name: string,
  ) {
    const { goal, program, files = {} } = caseRun.trial;
    this.taken = [goal, program, ...Object.entries(files).flat(), ...caseRun.earlier.map((one) => one.goal)].join(' ');
    let stem =
      name
        .replace(/[^A-Za-z0-9_-]+/g, '-')
        .replace(/^-+|-+$/g, '')
        .slice(0, 80) || 'case';
    while (this.taken.toLowerCase().match(new RegExp(`${stem}(?:_\\w+)?\\.(?:pl|txt)|'${stem}'`, 'i'))) stem += '-case';
    this.stem = stem;
  }

  write(): StandAlone {
    const { one, trial } = this.caseRun;
    const isShort = this.form === 'short';
    const breaksLine = trial.captureOutput || mayCall(`${trial.goal} ${trial.program}`, 'write put_ print format');
    this.body.push(`write(${quote(EXPECTED + expectedLine(this.caseRun))}), nl, flush_output`);
    if (this.bare.prepare) this.body.push(this.bare.prepare);
    if (this.bare.quietly?.halting && mentions(this.taken, 'halt')) this.body.push(this.bare.quietly.halting);
    this.addFiles();
    if (!isShort) this.addSetUp();
    const standardInput = this.addInput();
    this.addCall();
    const takesGoal = this.bare.args.some((word) => word.includes('{goal}'));
    const startsLate = takesGoal && this.form === 'defensive';
    const goal = takesGoal ? '#repro' : '(#repro, halt)';
    const directive = this.bare.lacksInitialization ? `:- ${goal}.` : `:- initialization(${goal}).`;
    const paragraphs = [
      `% ${one.id.replace(/[^ -~]/g, '?')}${one.iso === undefined ? '' : ` (ISO/IEC 13211-1, ${one.iso})`}`,
      this.imports(),
      trial.libraryFolders && asDirectives(this.bare.libraryFolder?.directives ?? []),
      isShort ? trial.program?.trim() : undefined,
      `${this.own('#repro')} :-\n    ${this.body.join(',\n    ')}, !.\n${this.own(`#repro :- #observed(${this.end()}).`)}`,
      this.own([this.observed(breaksLine), ...this.helpers].join('\n\n')),
      this.own(startsLate ? '#run :- #repro, halt.' : directive),
    ];
    const main = `${this.stem}.pl`;
    const files = new Map([[main, `${paragraphs.filter(Boolean).join('\n\n')}\n`], ...this.files]);
    const [libraryFolder] = trial.libraryFolders ?? [];
    return { main, files, goal: startsLate ? this.own('#run') : 'halt', standardInput, libraryFolder, breaksLine };
  }

  /** Replaces each `#name` by a name that the case does not use. */
  private own(text: string): string {
    return text.replace(/#(\w+)/g, (_, wanted: string) => {
      let name = wanted;
      while (new RegExp(`\\b${name}\\b`).test(this.taken)) name += '_';
      return name;
    });
  }

  private imports(): string {
    return asDirectives(directivesFor(this.caseRun.trial, this.bare));
  }

  /** Gives the file's name, quoted. */
  private beside(ending: string, text: string): string {
    this.files.set(`${this.stem}_${ending}`, text);
    return quote(`${this.stem}_${ending}`);
  }

  /** The short form makes small files itself, so that it can be passed on alone and run twice. */
  private makesFiles(): boolean {
    const { files = {}, input = '' } = this.caseRun.trial;
    const text = [input, ...Object.values(files)].join('');
    const isPlain = /^[ -~\n]*$/.test(text) && !Object.keys(files).some((name) => name.includes('/'));
    return this.form === 'short' && isPlain && text.length <= LARGEST_MADE_FILES;
  }

  private addFile(name: string, text: string): void {
    if (!this.makesFiles()) return void this.files.set(name, text);
    this.helpers.add(MAKE_FILE);
    this.body.push(`${this.own('#make_file')}(${quote(name)}, ${quote(text)})`);
  }

  private addFiles(): void {
    for (const [name, text] of Object.entries(this.caseRun.trial.files ?? {})) this.addFile(name, text);
  }

  private addSetUp(): void {
    const { trial, earlier } = this.caseRun;
    const consult = this.bare.consult ?? 'consult';
    const adding = this.bare.libraryFolder?.goal;
    if (adding)
      this.body.push(...(trial.libraryFolders ?? []).map((name) => adding.replace('FOLDER', () => quote(name))));
    const loaded = (trial.load ?? []).map(quote);
    if (trial.program !== undefined) {
      const imports = this.bare.importsPerFile && !mentions(trial.program, 'module') ? this.imports() : '';
      loaded.push(this.beside('program.pl', `${imports && `${imports}\n`}${trial.program}\n`));
    }
    if (mentions(this.taken, 'catchball_consult')) this.helpers.add(`catchball_consult(File) :- ${consult}(File).`);
    if (loaded.length > 0) this.helpers.add(LOAD.replace('CONSULT', consult));
    this.body.push(...loaded.map((file) => `${this.own('#load_file')}(${file})`));
    if (earlier.length > 0) {
      const goals = earlier.map(({ goal, solutions, answerLimit }) =>
        solutions === 'all' && answerLimit === undefined ? `call((${goal}\n)), fail.\n` : `${goal}\n.\n`,
      );
      this.helpers.add(EARLIER);
      this.body.push(`${this.own('#earlier_goals')}(${this.beside('earlier.txt', goals.join(''))})`);
    }
    if (loaded.length + earlier.length === 0) return;
    this.body.push(`nl(user_output), write(user_output, '${CALLING}'), nl(user_output), flush_output(user_output)`);
  }

  private addInput(): string | undefined {
    const { trial } = this.caseRun;
    const { reading } = this.bare.quietly ?? {};
    if (
      reading &&
      mayCall(this.taken, 'read get_ peek_ at_end') &&
      (!trial.input || needsStandardInput(trial)) &&
      trial.captureOutput
    ) {
      this.body.push(reading);
    }
    if (trial.input === undefined) return undefined;
    const name = `${this.stem}_input.txt`;
    if (needsStandardInput(trial)) return (this.files.set(name, trial.input), name);
    this.addFile(name, trial.input);
    this.body.push(this.own(`open('${name}', read, #Input, [eof_action(eof_code)]), set_input(#Input)`));
    return undefined;
  }

  /** The goal is data that call/1 gets, so that no compiler sees it as a body. */
  private addCall(): void {
    const { goal, solutions } = this.caseRun.trial;
    let bindings = this.own('#Bindings');
    if (this.form === 'short') {
      bindings = `[${namesIn(goal)!
        .map((name) => `'${name}'=${name}`)
        .join(', ')}]`;
      this.body.push(`${this.own('#Goal')} = (${goal}${goal.includes('%') ? '\n' : ''})`);
    } else {
      if (this.form === 'defensive' && solutions === 'first') bindings = '[]';
      const names = bindings === '[]' ? '_' : '#Bindings';
      this.body.push(
        `open(${this.beside('goal.txt', `${goal}\n.\n`)}, read, ${this.own('#Source')})`,
        this.own(
          `catch((read_term(#Source, #Goal, [variable_names(${names})]), read(#Source, #End)), #Error,\n          (#observed(cannot_read(#Error)), halt))`,
        ),
        this.own('( #End == end_of_file -> close(#Source) ; #observed(cannot_read(#End)), halt )'),
      );
    }
    const query = this.form === 'defensive' ? this.bare.query : undefined;
    if (query) this.helpers.add(`:- ${query.directive}.`);
    const imports = query ? directivesFor(this.caseRun.trial, this.bare) : [];
    this.body.push(...imports.map((directive) => query!.call.replace('GOAL', directive)));
    const calling = (query?.call ?? 'call(GOAL)').replace('GOAL', '#Goal');
    const [call, observed, ball] = [calling, '#observed', '#Ball'].map((text) => this.own(text));
    const shown =
      solutions === 'all' ? `answer(${bindings})` : bindings === '[]' ? 'succeeds' : `succeeds(${bindings})`;
    const then = solutions === 'all' ? `, ${this.afterAnswer()}` : '';
    this.body.push(`catch((${call}, ${observed}(${shown})${then}), ${ball}, ${observed}(throws(${ball})))`);
  }

  private afterAnswer(): string {
    const { one, trial, outcome } = this.caseRun;
    const counts = one.expected.map((each) =>
      each.kind === 'quad' ? each.steps.length : 'answers' in each ? (each.answers?.length ?? 0) : 0,
    );
    const goesOn = outcome.kind === 'succeeded' && outcome.detail !== undefined;
    const limit = trial.answerLimit ?? (goesOn ? Math.max(...counts) + 1 : undefined);
    if (limit === undefined) return 'fail';
    this.helpers.add(ENOUGH.replace('LIMIT', String(limit)));
    return this.own('#enough');
  }

  private end(): string {
    return this.caseRun.trial.solutions === 'all' ? 'no_more_answers' : 'fails';
  }

  private observed(breaksLine: boolean): string {
    const spells = this.form === 'defensive' && ['threw', 'succeeded'].includes(this.caseRun.outcome.kind);
    const { ball, answers } = this.caseRun.outcome;
    if (spells && /\d\.\d/.test(JSON.stringify([ball, answers]))) this.helpers.add(SPELL_FLOAT);
    if (spells) this.helpers.add(SPELL);
    const term = spells ? '#spell(What, 60, _)' : 'writeq(user_output, What)';
    const steps = [
      ...(breaksLine ? ['nl(user_output)'] : []),
      `write(user_output, '${OBSERVED}')`,
      term,
      'nl(user_output)',
    ];
    return `#observed(What) :- ${steps.join(', ')}.`;
  }
}
