// missed-faults.yaml and unreached.yaml restate faults that were reported against real systems.
import t from 'tap';
import { type Case, loadCases, run } from '../../index.js';
import { sharedPath, skipWithout, skipWithoutShared } from '../support/index.js';

/** The case of the corpus that has each fault's kind. */
const SHOWN_BY: Record<string, string> = {
  'missed/cut-in-a-compiled-condition': 'compiled_cut/in-the-unreached-branch-of-a-condition',
  'missed/operator-written-as-operand': 'writing_operators/indicator-of-slash',
  'missed/two-write-options-together': 'write_options/name-with-numbervars',
  'missed/byte-that-is-no-character': 'peek_char/first-byte-is-no-character',
  'missed/small-float-reads-back': 'number_chars/float-reads-back-small-with-one-digit',
  'missed/initialization-in-an-included-text': 'text/included-initialization-waits-for-the-outer-text',
  'missed/converted-quote-closes': 'char_conversion/converted-quote-opens-and-closes',
  'missed/type-test-of-a-new-variable-before-a-last-call':
    'compiled_variable/new-one-tested-and-handed-to-the-last-call',
  'missed/shifted-small-integer-selects-a-clause': 'compiled_index/zero-from-a-shift-by-nothing',
  'missed/current-op-by-each-specifier': 'current_op/found-by-each-specifier',
  'missed/lone-bar-in-a-list-between-operators': 'lists/lone-bar-as-an-operand-while-it-is-an-operator',
  'missed/if-then-inside-a-disjunction-before-a-last-call': 'compiled_mixed/if-then-in-a-branch-before-the-last-call',
  'missed/text-that-starts-with-a-closing-bracket': 'faulty_text/closing-bracket-comes-first',
  'missed/variable-as-a-head-in-a-text': 'faulty_text/rule-whose-head-is-a-variable',
  'missed/fact-of-nested-lists-in-every-mode': 'compiled_index/nested-lists-against-patterns-of-each-depth',
  'missed/name-of-a-control-construct-with-arguments': 'compiled_index/names-of-control-constructs-at-other-arities',
  'missed/not-unifiable-keeps-the-heads-bindings': 'compiled_variable/bound-in-the-head-before-a-test-that-they-differ',
  'missed/prologue-predicate-while-unknown-is-fail': 'nth1/while-unknown-procedures-fail',
  'missed/neck-with-three-arguments-is-a-fact': 'assertz/neck-of-three-arguments-makes-no-rule',
  'missed/close-without-force': 'close/force-turned-off',
  'missed/repeated-variable-of-a-clause-is-listed-once':
    'compiled_variable/met-twice-in-the-term-whose-variables-are-listed',
};

/** This one is a fault only where text streams are UTF-8, which its case does not require. */
const NEEDS_UTF8 = 'missed/byte-that-is-no-character';

const faults = () => loadCases(['missed-faults.yaml', 'unreached.yaml'].map((name) => sharedPath('inputs', name)));
const showing = (await loadCases()).filter(({ id }) => Object.values(SHOWN_BY).includes(id));

async function verdicts(cases: Case[], impl: string) {
  return new Map((await run(cases, { impl: [impl] })).results.map((result) => [result.case, result.verdict]));
}

t.test('the engine has none of the faults, and the corpus has a case for each', skipWithoutShared, async (t) => {
  const found = await verdicts([...(await faults()), ...showing], 'bundled');
  t.same(
    Object.fromEntries(found),
    Object.fromEntries(Object.entries(SHOWN_BY).flatMap((ids) => ids.map((id) => [id, 'pass']))),
  );
});

for (const [impl, program] of [['gnu', 'gprolog'], ['als', 'alspro'], ['swi', 'swipl'], ['tau']] as const) {
  const skip = skipWithoutShared.skip || (program !== undefined && skipWithout(program).skip);
  t.test(`the corpus is red on each of the faults that ${impl} has`, { skip }, async (t) => {
    const found = await verdicts([...(await faults()), ...showing], impl);
    const isRed = (id: string) => found.get(id) !== 'pass' && found.get(id) !== 'skip';
    for (const [fault, ours] of Object.entries(SHOWN_BY)) {
      if (!isRed(fault) || (fault === NEEDS_UTF8 && found.get(ours) === 'skip')) continue;
      t.ok(isRed(ours), `${fault} shows in ${ours}`);
    }
  });
}
