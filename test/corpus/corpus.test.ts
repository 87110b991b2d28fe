import t from 'tap';
import { isLibraryPart } from '../../adapters/adapter.js';
import { loadCases, run } from '../../index.js';

const corpus = await loadCases();
const standard = corpus.filter(({ dialect }) => dialect === undefined);
const iso = standard.filter(({ part }) => part === undefined);

t.test('the corpus is as large as promised, and cites the standard', async (t) => {
  t.ok(iso.length >= 4000);
  const sizeOf = (...parts: string[]) => standard.filter(({ part = '' }) => parts.includes(part)).length;
  t.ok(sizeOf('dcg', 'prologue', 'cleanup') >= 300 && sizeOf('common') >= 300 && sizeOf('format') >= 150);
  t.ok(iso.filter(({ expected }) => expected.every(({ kind }) => kind === 'catch')).length >= 1500);
  t.same(
    iso.filter((one) => one.iso === undefined).map(({ id }) => id),
    [],
  );
});

t.test('no case repeats another', async (t) => {
  const sameWork = new Map<string, string>();
  const repeats: string[] = [];
  for (const { id, goal, program, input, files, load, part, requires, until } of standard) {
    const key = JSON.stringify([
      goal,
      program,
      input,
      files,
      load,
      part,
      Object.entries(requires ?? {}).map(String),
      until,
    ]);
    if (sameWork.has(key)) repeats.push(`${id} repeats ${sameWork.get(key)}`);
    sameWork.set(key, id);
  }
  t.same(repeats, []);
});

t.test('the engine fails no case of the standard or its parts', async (t) => {
  const { results } = await run(standard);
  t.same(
    results.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'skip'),
    [],
  );
  const skipped = new Set(results.filter(({ verdict }) => verdict === 'skip').map((result) => result.case));
  const needsLimits = ({ requires = {} }) => 'bounded' in requires || 'max_arity' in requires;
  t.same(
    standard.filter((one) => skipped.has(one.id) && !needsLimits(one) && !isLibraryPart(one.part)).map(({ id }) => id),
    [],
    'and skips only those that need limits or libraries which it does not have',
  );
});

t.test('each model passes its own manual', async (t) => {
  const dialects = corpus.filter(({ dialect, part }) => dialect !== undefined && part === undefined);
  const { results } = await run(dialects, { impl: ['swi-manual', 'gnu-manual', 'als-manual'] });
  t.same(
    results.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'skip'),
    [],
  );
  t.equal(results.filter(({ verdict }) => verdict === 'pass').length, dialects.length);
});
