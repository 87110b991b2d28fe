import t from 'tap';
import { sameOutcome } from '../../../harness/judge/sameness.js';
import type { SavedOutcome } from '../../../harness/judge/saved-outcome.js';

const threw = (ball: string, ...values: string[]): SavedOutcome => ({
  kind: 'threw',
  ball,
  answers: values.map((X) => ({ X })),
});
const answered = (answer: Record<string, string>): SavedOutcome => ({ kind: 'succeeded', answers: [answer] });

t.notOk(sameOutcome(threw('late', '1'), threw('late', '2')), 'the answers before a ball count');
t.notOk(sameOutcome(threw('late', '1'), threw('late')));
t.ok(sameOutcome(threw('error(a,here)'), threw('error(a,there)')), 'a context does not');
t.notOk(sameOutcome(threw('error(a,here)'), threw('error(a,there)'), { contexts: false }), 'unless that is asked for');
t.notOk(sameOutcome(threw('error(a,here,b)'), threw('error(a,there,b)')), 'error/3 has no context');
t.ok(sameOutcome(threw("f('$stream'(3))"), threw("f('$stream'(4))")), 'the number of a stream does not count');
t.ok(sameOutcome(answered({ X: 'A', Y: 'A' }), answered({ X: 'B', Y: 'B' })), 'nor the name of a variable');
t.notOk(sameOutcome(answered({ X: 'A', Y: 'A' }), answered({ X: 'A', Y: 'B' })), 'but sharing does');
