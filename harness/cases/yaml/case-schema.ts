import { z } from 'zod';
import { PARTS } from '../../../adapters/adapter.js';
import { EDITIONS } from '../../standard/editions.js';
import { DIALECTS, MAX_TIMEOUT_SECONDS } from '../case.js';
import type { CASE_KEYS } from './case-file.js';
import { EXPECTATION_KEYS } from './expectations.js';

/** An editor types scalars as YAML does, while catchball takes each as text. */
const text = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const edition = z.union([z.enum(EDITIONS), z.literal(1995)]);

const expectation = {
  catch: text.describe('The goal throws a ball that this pattern subsumes.'),
  succeeds: z.literal(true).describe('The goal has a first solution.'),
  fails: z.literal(true).describe('The goal has no solution.'),
  answers: z
    .array(z.record(z.string(), text))
    .describe('All solutions in order, each from variable name to term. With catch, those before the ball.'),
  more: z.boolean().describe('With answers: others may follow them.'),
  loops: z.literal(true).describe('The goal is still running after a short limit.'),
  load_error: text.describe('true, or a pattern: loading the program raises or prints an error.'),
  halts: z.int().min(0).max(255).describe('The goal ends the process with this status.'),
  output: text.describe('The exact text written to the current output.'),
};

function exactlyOneOf(keys: readonly string[]): { oneOf: object[] } {
  const beforeBall = { not: { required: ['catch'] } };
  return { oneOf: keys.map((key) => ({ required: [key], ...(key === 'answers' && beforeBall) })) };
}

const alternative = z
  .strictObject(expectation)
  .partial()
  .meta(exactlyOneOf(EXPECTATION_KEYS.filter((key) => key !== 'one_of' && key !== 'observe')));

const oneOf = z.array(alternative).min(1).describe('Alternatives, where the standard allows several results.');
const observe = z.literal(true).describe('In place of an expectation: what each system does is recorded.');
const load = z
  .union([z.array(z.string()), z.string()])
  .describe('Prolog files, from the folder of this one, loaded before the program.');
const paths = z.union([z.array(z.string()), z.string()]);
const program = text.describe('Prolog text that is loaded first.');

const keys = {
  id: text.describe('Unique in a run. By default it is derived from the file name and the goal.'),
  goal: text.describe('Prolog text, read by the implementation. The final full stop is optional.'),
  ...expectation,
  one_of: oneOf,
  observe,
  for: z
    .record(z.string(), z.strictObject({ ...expectation, one_of: oneOf, observe, load, program }).partial())
    .describe('From an implementation to the expectation or the set-up that holds there.'),
  load,
  part: z.enum(PARTS).describe('The part beyond the core standard that the case tests.'),
  program,
  copy: paths.describe("Data files and folders that are copied to the case's folder."),
  library: paths.describe('Folders in which library(...) is sought.'),
  input: text.describe('Text on the current input.'),
  files: z.record(z.string(), text).describe("Files in the case's own folder, from name to text."),
  requires: z.record(z.string(), text).describe('Flag values that the case needs; otherwise it is skipped.'),
  iso: text.describe('The subclause, such as 8.16.1.3.'),
  since: edition.describe('The first edition in which the expectation holds.'),
  until: edition.describe('The last edition in which the expectation holds.'),
  dialect: z.enum(DIALECTS).describe('The system whose manual the case tests.'),
  source: text.describe('The document that the case tests, with its version, where that is not the standard.'),
  tags: z.union([z.array(text), text]).describe('Free labels.'),
  note: text.describe('A remark.'),
  timeout: z.number().positive().max(MAX_TIMEOUT_SECONDS).describe('The time limit in seconds.'),
} satisfies Record<(typeof CASE_KEYS)[number], z.ZodType>;

/** For editors. The loader checks more, and does not load zod, which would double its start-up. */
export const caseFileSchema = z
  .strictObject({
    load: load.optional(),
    part: keys.part.optional(),
    program: program.optional(),
    copy: keys.copy.optional(),
    library: keys.library.optional(),
    strings: z
      .literal('text')
      .optional()
      .describe('"ab" in a pattern matches that text as codes, characters or a string.'),
    for: z
      .record(z.string(), z.strictObject({ load, program }).partial())
      .optional()
      .describe('From an implementation to its set-up.'),
    cases: z.array(
      z
        .strictObject(keys)
        .partial()
        .meta({ ...exactlyOneOf(EXPECTATION_KEYS), anyOf: [{ required: ['goal'] }, { required: ['load_error'] }] }),
    ),
  })
  .meta({ title: 'catchball case file' });
