import t from 'tap';
import type { Implementation, Trial } from '../../../adapters/adapter.js';
import type { Case } from '../../../harness/cases/case.js';
import { Sample } from '../../../harness/run/sample.js';

const cases = Array.from({ length: 10 }, (_, at) => ({ id: String(at) }) as Case);
const sampleOf = (sampleSize?: number) => Sample.of({ id: 'slow', sampleSize } as Implementation, cases, []);

t.test('a sample is even, and only of more cases than its size', async (t) => {
  t.same([sampleOf(), sampleOf(10)], [undefined, undefined]);
  t.equal(
    sampleOf(4)!
      .cases.map(({ id }) => id)
      .join(),
    '0,3,5,8',
  );
});

t.test('a goal that is stopped early gets no verdict, and is counted', async (t) => {
  const sample = sampleOf(4)!;
  const [long, short] = [10_000, 100].map((timeoutMs) => sample.hurry({ timeoutMs } as Trial));
  t.notOk(sample.leavesOut(long!, { kind: 'failed' }));
  t.notOk(sample.leavesOut(short!, { kind: 'timed-out' }), 'its own limit is a true timeout');
  t.ok(sample.leavesOut(long!, { kind: 'timed-out' }));
  t.match(Sample.notices([sample])[0], 'slow ran a subset, 3 of 10 cases, and left out 1 that');
});

t.test('a build gets a smaller sample when its system runs beside it', async (t) => {
  const sizeBeside = (id: string) =>
    Sample.of({ id: 'build', family: 'system', sampleSize: 5 } as Implementation, cases, [{ id } as Implementation])!
      .cases.length;
  t.same([sizeBeside('other'), sizeBeside('system')], [5, 1]);
});
