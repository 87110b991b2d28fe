import { causesOf } from '../harness/results/causes/index.js';
import { dialectsOf } from '../harness/results/dialects.js';
import type { Results } from '../harness/results/results.js';
import { json } from './shared/escape.js';

const FIELDS = [
  'version',
  'standard',
  'partial',
  'shard',
  'rules',
  'stale',
  'notices',
  'compiled',
  'with',
  'durationMs',
] as const;

/** One line for each case and result, and keys in a fixed order, so that two runs compare well with `diff`. */
export function renderJson(results: Results): string {
  const fields = FIELDS.filter((key) => results[key] !== undefined).map((key) => `  "${key}": ${json(results[key])}`);
  const { implementations, cases, causes = causesOf(results), differences } = results;
  const derived = { causes, dialects: dialectsOf(results), ...(differences && { differences }) };
  const lists = Object.entries({ implementations, cases, results: results.results, ...derived }).map(
    ([key, items]) => `  "${key}": [${items.map((item) => `\n    ${json(item)}`).join(',')}\n  ]`,
  );
  return `{\n${[...fields, ...lists].join(',\n')}\n}\n`;
}
