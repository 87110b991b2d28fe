import { z } from 'zod';
import { PARTS } from '../../adapters/adapter.js';
import { DIALECTS } from '../cases/case.js';
import { InputError } from '../input/input-error.js';
import { readText } from '../input/text-file.js';
import { VERDICTS, type Deviation } from '../judge/verdict.js';
import { EDITIONS } from '../standard/editions.js';
import { STANDINGS, type Results } from './results.js';

const FORMAT_VERSION = 1;
const MAX_MEGABYTES = 256;
const MAX_PROBLEMS = 10;

const count = z.int().nonnegative();
const texts = z.record(z.string(), z.string());
const answers = z.array(texts).describe('Solutions in order, each from variable name to Prolog text.');
const edition = z.enum(EDITIONS);
const dialect = z.enum(DIALECTS);

const implementation = z.object({
  id: z.string(),
  version: z.string(),
  name: z.string().optional(),
  dialect: dialect.optional(),
  base: z.string().optional().describe('The built-in system that a configured one starts from.'),
  config: z.string().optional().describe('The configuration file that defines it, when the user named that file.'),
  reference: z.boolean().optional().describe('The bundled engine, which is no system under test.'),
  behind: z.string().optional().describe('A sentence that says how far an npm build is behind its system.'),
  model: z.boolean().optional().describe('The bundled engine playing a manual, not the system.'),
  container: z.string().optional().describe('The image that it ran in.'),
  recorded: z.literal(true).optional().describe('It did not run here: its results are from the recorded run.'),
  date: z.string().optional().describe('When it was recorded.'),
  sampled: z.literal(true).optional().describe('It was given only a sample of the cases.'),
});

const expectation = z.object({
  catch: z.string().optional(),
  succeeds: z.literal(true).optional(),
  fails: z.literal(true).optional(),
  answers: answers.optional(),
  more: z.literal(true).optional().describe('Other answers may follow.'),
  loops: z.literal(true).optional(),
  observe: z.literal(true).optional(),
  load_error: z
    .union([z.literal(true), z.string()])
    .optional()
    .describe('true, or a pattern.'),
  described: z.string().optional().describe("A quad's answer description, where the other keys cannot say it."),
  halts: z.number().optional(),
  output: z.string().optional(),
});

const savedCase = z.object({
  id: z.string(),
  index: count.describe('Its place in the run before sharding, from 0.'),
  file: z.string(),
  line: count,
  packaged: z.boolean().optional().describe('It belongs to the packaged corpus, and file is relative to the package.'),
  goal: z.string(),
  expected: z.array(expectation).describe('The case passes when any one holds.'),
  for: z
    .record(z.string(), z.array(expectation))
    .optional()
    .describe('What replaces expected on an implementation, by its id or that of its base.'),
  load: z.array(z.string()).optional().describe('Names among files, loaded before the program.'),
  part: z.enum(PARTS).optional().describe('The case tests this part, and is no part of an ISO score.'),
  program: z.string().optional(),
  input: z.string().optional(),
  files: texts.optional(),
  iso: z.string().optional(),
  since: edition.optional(),
  dialect: dialect.optional().describe("The case tests this system's manual, and is no part of an ISO score."),
  tags: z.array(z.string()).optional(),
  source: z.string().optional().describe('The document that the case tests, where that is not the standard.'),
  note: z.string().optional(),
});

const outcome = z.object({
  kind: z.enum(['threw', 'succeeded', 'failed', 'halted', 'unreadable', 'crashed', 'timed-out']),
  ball: z.string().optional().describe('Quoted Prolog text.'),
  answers: answers.optional(),
  status: z.number().optional(),
  output: z.string().optional(),
  detail: z.string().optional().describe('Why it crashed, or which part was unreadable.'),
  digest: z.string().optional().describe('Of the whole outcome, when some of it was too large to save.'),
  message: z.string().optional().describe("The system's own words on what it could not read or load."),
  loading: z
    .array(
      z.object({
        severity: z.enum(['error', 'warning']),
        file: z.string().optional(),
        line: count.optional(),
        message: z.string(),
      }),
    )
    .optional()
    .describe("What it said while it loaded a user's files. A pass leaves this out."),
});

const deviation = z.object({
  rule: z.string(),
  message: z.string().describe('For people. Its wording may change.'),
  expected: z.string().optional(),
  observed: z.string().optional(),
  place: z.enum(['context', 'answer']).optional().describe('Where expected and observed differ.'),
  indicator: z.string().optional().describe('The built-in that is missing.'),
});

const result = z.object({
  case: z.string(),
  impl: z.string(),
  verdict: z.enum(VERDICTS),
  outcome: outcome.optional().describe('Absent when the case was not put to the implementation.'),
  deviations: z.array(deviation),
  reason: z.string().optional().describe('Why it was skipped.'),
  observed: z.boolean().optional().describe('The skip is that of a case which only observes.'),
  absent: z.string().optional().describe('The skip is for want of this predicate or functor.'),
  trouble: z.boolean().optional().describe("The skip is the harness's own trouble, which no baseline excuses."),
  confirmation: z
    .object({ status: z.enum(['reproduced', 'differs', 'untried']), detail: z.string().optional() })
    .optional()
    .describe('What --confirm saw with no driver.'),
  nearest: count.optional().describe('The expectation that it met or came nearest to, when that is not the first.'),
  baseline: z
    .object({
      status: z.enum(STANDINGS),
      reason: z.string().optional(),
      was: z.string().optional(),
      accepted: z.boolean().optional().describe('A known failure that the baseline accepts on purpose.'),
    })
    .optional(),
});

const cause = z.object({
  id: z.string().describe('Unique for its implementation, and the same from run to run.'),
  impl: z.string(),
  title: z.string(),
  cases: z.array(z.string()),
  outside: z.string().optional().describe('What its cases test, when none of them tests ISO/IEC 13211-1.'),
  example: z.string().describe('The smallest of its cases.'),
});

const dialectSummary = z.object({
  impl: z.string(),
  classes: z.array(
    z.object({
      class: z.string().describe('An indicator, such as system_error/1.'),
      iso: z.boolean(),
      bare: z.literal(true).optional().describe('It is the whole ball, with no error/2 around it.'),
      thrown: count.describe('0 for a class that only the manual lists.'),
      example: z.string().optional().describe('The id of a case.'),
      instead: z.string().optional().describe('The class that came in place of one that only the manual lists.'),
    }),
  ),
  contexts: z.array(z.object({ shape: z.string(), thrown: count, example: z.string() })).optional(),
});

const difference = z.object({
  cases: z.array(z.string()).describe('They differ alike. The goal and the outcomes are those of the first.'),
  goal: z.string(),
  outcomes: z.array(z.object({ impls: z.array(z.string()), outcome, lacks: z.string().optional() })),
  skipped: z
    .array(z.object({ impls: z.array(z.string()), reason: z.string() }))
    .optional()
    .describe('The systems that did not run the goal.'),
});

/** Saved results. `standard` and `cases` are always written, and may be absent from what another tool wrote. */
export const resultsSchema = z
  .object({
    version: z.literal(FORMAT_VERSION),
    standard: edition.optional(),
    partial: z.boolean().optional().describe('The run was interrupted, or shards are missing.'),
    shard: z
      .object({ index: z.int().positive(), total: z.int().positive(), cases: count, selection: z.string() })
      .optional()
      .describe('cases and selection (a digest of every selected case) describe the run before sharding.'),
    rules: z
      .array(z.string())
      .optional()
      .describe('Results that show none of these rules or causes have been left out.'),
    stale: z.array(z.string()).optional().describe('What --exact found the baseline to expect in vain.'),
    notices: z.array(z.string()).optional(),
    compiled: z.boolean().optional().describe('Each goal ran as the body of a consulted clause.'),
    with: z.array(z.enum(PARTS)).optional().describe('The parts whose libraries were loaded for every case.'),
    durationMs: z.number().nonnegative().optional(),
    implementations: z.array(implementation),
    cases: z.array(savedCase).optional(),
    results: z.array(result).describe('In case order, and within a case in the order of implementations.'),
    causes: z.array(cause).optional().describe('Every failing result is in exactly one. Crashes and hangs come first.'),
    dialects: z.array(dialectSummary).optional().describe('How each implementation throws.'),
    differences: z.array(difference).optional().describe('Written by report --impl.'),
  })
  .meta({ title: 'catchball results' });

export function readResults(path: string): Results {
  return parseResults(readText(path, MAX_MEGABYTES), path);
}

export function parseResults(text: string, file: string): Results {
  const data = parseJson(text, file);
  const refuse = (messages: string[]): InputError => {
    const shown = messages.slice(0, MAX_PROBLEMS);
    if (messages.length > shown.length) shown.push(`and ${messages.length - shown.length} more mistakes`);
    return new InputError(shown.map((message) => ({ file, message })));
  };
  const version = (data as { version?: unknown } | null)?.version;
  if (typeof version !== 'number') {
    throw refuse(['this is not a file of results; save one with `catchball run --format json=FILE`']);
  }
  if (version > FORMAT_VERSION) {
    throw refuse([`these results have format version ${version}; this catchball reads version 1, so upgrade it`]);
  }
  const checked = resultsSchema.safeParse(data);
  if (!checked.success) {
    throw refuse(checked.error.issues.map(({ path, message }) => `${z.core.toDotPath(path)}: ${message}`));
  }
  // The checked copy has lost its key order and any field that a later release adds.
  const saved = data as typeof checked.data;
  // They are derived anew, so that runs of any release have the same ids.
  for (const key of ['causes', 'dialects', 'differences'] as const) delete saved[key];
  const results: Results = { ...saved, standard: saved.standard ?? 'cor3', cases: saved.cases ?? [] };
  for (const { deviations } of results.results) deviations.forEach(recoverFields);
  recoverRules(results);
  const faults = inconsistencies(results);
  if (faults.length > 0) throw refuse(faults);
  return results;
}

/** Earlier releases saved only the message. The fields do not enumerate, so such results are saved again as they were. */
function recoverFields(deviation: Deviation): void {
  const { rule, message } = deviation;
  if (Object.keys(deviation).length > 2) return;
  const [, lead, expected, observed] =
    /^(before the ball, |answer \d+: )*expected (.*), (?:got|but) (.*)$/s.exec(message) ?? [];
  const place = lead ? 'answer' : expected?.startsWith('the context ') ? 'context' : undefined;
  const indicator = rule === 'missing-builtin' ? message.replace(/ is not defined.*/s, '') : undefined;
  for (const [key, value] of Object.entries({ expected, observed, place, indicator })) {
    if (value !== undefined) Object.defineProperty(deviation, key, { value });
  }
}

/** Earlier releases told of `--rule` only in a notice. */
function recoverRules(results: Results): void {
  for (const notice of results.notices ?? []) {
    const [, rules, kept, all] = /^--rule (\S+) keeps (\d+) of (\d+) results/.exec(notice) ?? [];
    if (rules !== undefined && kept !== all) results.rules ??= rules.split(',');
  }
}

function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new InputError([{ file, message: 'the file is empty' }]);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message;
    const position = /at position (\d+)/.exec(cause)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw new InputError([{ file, line, message: `this is not JSON: ${cause}` }]);
  }
}

function inconsistencies({ implementations, cases, results, shard }: Results): string[] {
  const faults: string[] = [];
  const distinct = (list: string, keys: string[]): Set<string> => {
    const seen = new Set<string>();
    keys.forEach((key, at) => (seen.has(key) ? faults.push(`${list}[${at}]: ${key} is repeated`) : seen.add(key)));
    return seen;
  };
  const idOf = ({ id }: { id: string }): string => id;
  const implementationIds = distinct('implementations', implementations.map(idOf));
  const caseIds = distinct('cases', cases.map(idOf));
  distinct(
    'results',
    results.map((each) => `${JSON.stringify(each.case)} on ${JSON.stringify(each.impl)}`),
  );
  results.forEach((each, at) => {
    if (!implementationIds.has(each.impl)) faults.push(`results[${at}]: ${each.impl} is not among the implementations`);
    if (caseIds.size > 0 && !caseIds.has(each.case)) faults.push(`results[${at}]: ${each.case} is not among the cases`);
  });
  if (shard && shard.index > shard.total) faults.push(`shard: there is no shard ${shard.index} of ${shard.total}`);
  return faults;
}
