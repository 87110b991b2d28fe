import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { OutcomeBuilder } from '../../../adapters/driver/replies.js';
import { scrubber } from '../../../adapters/driver/scrub.js';
import { MalformedReply, decodeReply, encodeReply } from '../../../adapters/driver/wire.js';
import { packagePath } from '../../../adapters/own-package.js';
import { termText } from '../../../harness/input/term-text.js';
import { saveOutcome } from '../../../harness/judge/saved-outcome.js';
import { isVariant } from '../../../terms/compare.js';
import { parseTerm } from '../../../terms/reader.js';
import { Compound, type Term, Var } from '../../../terms/term.js';
import { scryerNative } from '../../../adapters/systems/scryer/index.js';
import { swi } from '../../../adapters/systems/swi/index.js';

const variables = [new Var(), new Var(), new Var()];
const name = fc.string({ unit: 'grapheme', maxLength: 4 });
const { term } = fc.letrec<{ term: Term }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 4 },
    name,
    fc.bigInt(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(...variables),
    fc.tuple(name, fc.array(tie('term'), { minLength: 1, maxLength: 3 })).map(([n, args]) => new Compound(n, args)),
  ),
}));

t.test('a term survives the wire', async (t) => {
  const survives = (sent: Term) =>
    isVariant(sent, decodeReply(encodeReply({ job: 0, kind: 'threw', terms: [sent] }, 1e6)).terms[0]!);
  t.equal(fc.check(fc.property(term, survives), { seed: 1, numRuns: 2000 }).counterexample, null);
});

t.test('a huge argument does not crowd out its neighbours', async (t) => {
  const cyclic = new Compound('f', []);
  cyclic.args.push(cyclic);
  const line = encodeReply({ job: 0, kind: 'threw', terms: [new Compound('p', [cyclic, 'last'])] }, 5);
  t.equal(termText(decodeReply(line).terms[0]!), "p(f(f(f('$cut'))),last)");
});

t.test('any line gives a reply or is called malformed', async (t) => {
  const node = fc.constantFrom(
    'n',
    'l',
    'x',
    'v0',
    'i-',
    'i7',
    'a,-1',
    'c0',
    'c2,9999999',
    'f,1,9999,0,0',
    'f',
    't',
    '?',
  );
  const decodes = (count: number, nodes: string[]) => {
    try {
      return decodeReply(`0 threw ${count} ${nodes.join(' ')}`).terms.length === count;
    } catch (error) {
      return error instanceof MalformedReply;
    }
  };
  t.equal(fc.check(fc.property(fc.nat(2), fc.array(node), decodes), { seed: 2, numRuns: 2000 }).counterexample, null);
});

t.test('replies recorded from ALS Prolog decode (a recording, not the live system)', async (t) => {
  const { replies } = JSON.parse(readFileSync(packagePath('test/fixtures/als-recorded-replies.json'), 'utf8'));
  const decoded = (goal: string) =>
    saveOutcome(new OutcomeBuilder().add(decodeReply(replies[goal], { bytes: true }), 0)!);
  t.equal(decoded('X is 1/0').ball, 'error(evaluation_error(zero_divisor),[builtins:(_ is 1/0)])');
  t.same(decoded('X is 1/3.0').answers, [{ X: '0.3333333333333333' }]);
  t.same(decoded('X is 1.0e308 * 10').answers, [{ X: "'$float'(inf)" }]);
  t.same(decoded('X is 134217727 + 1').answers, [{ X: '134217728' }]);
  t.same(decoded('call(1)'), { kind: 'failed' });
  t.equal(decoded('throw(_)').ball, '_');
  t.equal(decoded('nope(1)').ball, 'error(existence_error(procedure,user:nope(1)),[user:nope(1)])');
  t.match(decoded('open(f, write, s)').ball, 'error(type_error(variable,s),');
  t.match(decoded('number_codes(X, "3x")').ball, 'error(syntax_error,');
  t.equal(parseTerm(decoded("throw('naïve')").ball!).term, 'naïve');
});

t.test('scratch paths, the secret and addresses are scrubbed', async (t) => {
  const scrub = scrubber('/tmp/a (b)', 'cb12', swi.addresses);
  t.equal(scrub('/tmp/a (b)/17/f and /tmp/a (b)/3.goal'), '<case>/f and <case>.goal');
  t.equal(scrub('$cb12_call'), '$catchball');
  t.equal(scrub('<stream>(0x55aa10) <stream>(0x55aa20) <stream>(0x55aa10)'), '<stream>(0) <stream>(1) <stream>(0)');
  t.equal(scrub('0x55aa10'), '0x55aa10');
  t.equal(scrubber('/tmp', 'cb12', scryerNative.addresses)('$stream(0x55aa20)'), '$stream(0)');
});
