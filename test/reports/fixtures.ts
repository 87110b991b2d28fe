import type { SavedCase } from '../../harness/cases/saved-case.js';
import type { Result, Results } from '../../harness/results/results.js';

// Invented runs: the implementations here are not real systems, whatever their dialect.

export function savedCase(id: string, index: number, more: Partial<SavedCase> = {}): SavedCase {
  return {
    id,
    index,
    file: 'cases/atoms.yaml',
    line: 2 + index * 4,
    goal: 'atom_length(f(x), _)',
    expected: [{ catch: 'error(type_error(atom,f(x)),_)' }],
    iso: '8.16.1.3',
    ...more,
  };
}

export function passed(id: string, impl: string, more: Partial<Result> = {}): Result {
  const outcome = { kind: 'threw', ball: 'error(type_error(atom,f(x)),atom_length/2)' } as const;
  return { case: id, impl, verdict: 'pass', outcome, deviations: [], ...more };
}

export function failed(id: string, impl: string, more: Partial<Result> = {}): Result {
  return passed(id, impl, {
    verdict: 'fail',
    outcome: { kind: 'threw', ball: 'error(type_error(text,f(x)),context(system:atom_length/2,_))' },
    deviations: [{ rule: 'wrong-argument', message: 'The type is text, not atom.' }],
    ...more,
  });
}

export function skipped(id: string, impl: string, reason = 'needs bounded = true'): Result {
  return { case: id, impl, verdict: 'skip', deviations: [], reason };
}

/** A run of these results, with whatever cases and implementations they name. */
export function runOf(results: Result[], more: Partial<Results> = {}): Results {
  return {
    version: 1,
    standard: 'cor3',
    implementations: [...new Set(results.map(({ impl }) => impl))].map((id) => ({ id, version: '1.0' })),
    cases: [...new Set(results.map((result) => result.case))].map((id, index) => savedCase(id, index)),
    results,
    ...more,
  };
}

/** Every verdict, a dialect case, a model that ran a sample, and a notice. */
export function sampleRun(): Results {
  const systemError = {
    outcome: { kind: 'threw', ball: "error(system_error('No such file'),open/3)" } as const,
    deviations: [{ rule: 'system_error/1', message: 'ISO has system_error.' }],
  };
  return runOf(
    [
      ...[passed('length', 'one'), failed('length', 'two'), passed('length', 'paper')],
      ...[passed('agreed', 'one'), passed('agreed', 'two')],
      ...[skipped('bounded', 'one'), passed('bounded', 'two')],
      passed('open', 'one', systemError),
      failed('open', 'two', { verdict: 'crash', outcome: { kind: 'crashed', detail: 'SIGSEGV' }, deviations: [] }),
      failed('manual', 'one', { deviations: [{ rule: 'manual-differs', message: 'See 6.3.' }] }),
      skipped('manual', 'two', 'tests the gnu manual'),
    ],
    {
      notices: ['paper ran a sample.'],
      durationMs: 1200,
      implementations: [
        { id: 'one', version: '1.4', name: 'First Prolog', dialect: 'gnu' },
        { id: 'two', version: '9.0', name: 'Second Prolog', dialect: 'swi' },
        { id: 'paper', version: '0.1', model: true },
      ],
      cases: [
        savedCase('length', 0),
        savedCase('agreed', 1),
        savedCase('bounded', 2, { iso: '9.1.4' }),
        savedCase('open', 3, { goal: 'open(f, read, _)', expected: [{ catch: 'error(_,_)' }], iso: '8.11.5.3' }),
        savedCase('manual', 4, { dialect: 'gnu', iso: undefined, packaged: true }),
      ],
    },
  );
}

/** Each implementation fails a different share of the cases. */
export function largeRun(cases: number, implementations: number): Results {
  const results = Array.from({ length: cases * implementations }, (_, at) => {
    const [row, column] = [Math.floor(at / implementations), at % implementations];
    const fails = column > 0 && row % (column + 1) === 0;
    const deviations = [{ rule: `rule-${row % 9}`, message: `Case ${row} differs.` }];
    return fails
      ? failed(`case/${row}`, `system-${column}`, { deviations })
      : passed(`case/${row}`, `system-${column}`);
  });
  return runOf(results);
}

export const HOSTILE = [
  '</script><img src=x onerror="window.hacked=1"><!--',
  ']]>&amp;"\'<a>',
  'a # SKIP b \\# TODO c \\',
  'x | y | `z` ``` **b** [l](u)',
  '::error::a,b=c%0A\n::stop-commands::x\n ##[error]y',
  'line\nok 99 - forged\r\n  ...\nBail out! {',
  '\u001b[31mred\u001b]0;title\u0007\u009b2J\0\u007f\u0085\u2028\u202e\ufffe\ud800',
  '-$(echo hi) `echo ho` ~ *',
  '__proto__',
];

/** A run with this text wherever a user or an implementation can put text. */
export function hostileRun(text: string): Results {
  const outcome = { kind: 'threw', ball: text, output: text } as const;
  const deviations = [{ rule: text, message: text }];
  const ids = ['fail', 'known', 'skip', 'fixed'].map((kind) => `${kind} ${text}`) as [string, string, string, string];
  const everywhere = { file: `f${text}`, goal: text, program: text, input: text, files: { [text]: text }, note: text };
  return runOf(
    [
      failed(ids[0], text, { outcome, deviations, baseline: { status: 'changed', was: text, reason: text } }),
      failed(ids[1], text, { outcome, deviations, baseline: { status: 'known', reason: text } }),
      skipped(ids[2], text, text),
      passed(ids[3], text, { outcome, deviations, baseline: { status: 'fixed', was: text } }),
    ],
    {
      notices: [text],
      implementations: [{ id: text, version: text, name: text, container: text }],
      cases: ids.map((id, index) =>
        savedCase(id, index, {
          ...everywhere,
          iso: text,
          tags: [text],
          expected: [{ catch: `f(${text})`, output: 'x' }],
        }),
      ),
    },
  );
}
