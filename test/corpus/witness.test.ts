// The engine has the same authors as the cases, so its agreeing proves little.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { LATEST_EDITION } from '../../harness/standard/editions.js';
import { type Case, loadCases, run } from '../../index.js';
import { skipWithout } from '../support/index.js';
import { sampleOf } from './sample.js';

/** The systems that CI has, the cheap and the strict first. Each is given only what those before it left unproven. */
const WITNESSES = ['gnu', 'swi-iso', 'swi', 'trealla', 'scryer-native', 'scryer', 'swi-wasm', 'tau'];

const needs = { skip: ['swipl', 'gprolog', 'scryer-prolog'].map((name) => skipWithout(name).skip).find(Boolean) };

async function unproven(cases: Case[]) {
  const editionOf = ({ until }: Case) => until ?? LATEST_EDITION;
  let left = cases;
  for (const impl of WITNESSES) {
    for (const standard of new Set(left.map(editionOf))) {
      const due = left.filter((one) => editionOf(one) === standard);
      const { results } = await run(due, { impl: [impl], standard });
      const passed = new Set(results.filter(({ verdict }) => verdict === 'pass').map((result) => result.case));
      left = left.filter(({ id }) => !passed.has(id));
    }
  }
  return left.map(({ id }) => id);
}

/** The cases that none of those passes. A case joins the list only with a note that argues it from the standard. */
const UNWITNESSED = readFileSync(new URL('unwitnessed.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n');

const cases = (await loadCases()).filter(
  ({ dialect, expected }) => dialect === undefined && expected[0]!.kind !== 'observe',
);

t.test('every case without a witness has a note that argues it', async (t) => {
  const argued = new Set(cases.filter(({ note }) => note !== undefined).map(({ id }) => id));
  t.same(
    UNWITNESSED.filter((id) => !argued.has(id)),
    [],
  );
});

t.test('every other case passes on an outside system, and no listed one does', needs, async (t) => {
  const sample = sampleOf(cases, { locally: 16, inCi: 1 });
  const listed = sample.map(({ id }) => id).filter((id) => UNWITNESSED.includes(id));
  t.same(await unproven(sample), listed);
});
