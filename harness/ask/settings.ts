// Gives the engine the flags and operators of a system, so that both read and write by the same rules.
import type { Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import { OperatorTable } from '../../terms/operators.js';
import type { Term } from '../../terms/term.js';
import { formatAtom } from '../../terms/writer.js';
import { quotingOf } from '../results/quoting.js';

/** Its answers are a system's operators. */
export const OPERATORS_TRIAL: Trial = {
  goal: 'current_op(Priority, Specifier, Name)',
  solutions: 'all',
  captureOutput: false,
  timeoutMs: 10_000,
};

/** Its answer shows how a system reads double-quoted text, which need not be as its flag says. */
export const QUOTES_TRIAL: Trial = { ...OPERATORS_TRIAL, goal: 'Text = "a"' };

export function quotingIn(outcome: Outcome | Unsupported | undefined): string | undefined {
  return outcome?.kind === 'succeeded' ? quotingOf(outcome.answers[0]?.Text) : undefined;
}

const SETTINGS_FILE = 'settings of the system.pl';
const STANDARD = OperatorTable.standard();

function isStandard(specifier: string, name: string): boolean {
  const defined = specifier.length === 3 ? STANDARD.infix(name) : specifier[0] === 'f' && STANDARD.prefix(name);
  // A dot that is an operator is for the system's own notations.
  return Boolean(defined) || name === '.';
}

/** Directives for the choices that `source` can meet. Most sources meet none, and then the systems share one run. */
export function settingsOf(
  flags: Record<string, Term>,
  operators: Outcome | Unsupported | undefined,
  source: string,
): string {
  const quotes = flags.double_quotes;
  const definitions = (operators?.kind === 'succeeded' ? operators.answers : []).flatMap(
    ({ Priority: priority, Specifier: specifier, Name: name }) => {
      if (typeof priority !== 'bigint' || typeof specifier !== 'string' || typeof name !== 'string') return [];
      const isMet = !isStandard(specifier, name) && source.includes(name);
      return isMet ? `op(${priority}, ${formatAtom(specifier)}, (${formatAtom(name)}))` : [];
    },
  );
  const isQuoting = source.includes('"') && (quotes === 'chars' || quotes === 'atom');
  return [...(isQuoting ? [`set_prolog_flag(double_quotes, ${quotes})`] : []), ...definitions.sort()]
    .map((goal) => `:- catch(${goal}, _, true).\n`)
    .join('');
}

export function withSettings(trial: Trial, settings: string): Trial {
  if (settings === '') return trial;
  return {
    ...trial,
    load: [SETTINGS_FILE, ...(trial.load ?? [])],
    files: { ...trial.files, [SETTINGS_FILE]: settings },
  };
}
