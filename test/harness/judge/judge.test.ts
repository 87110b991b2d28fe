import t from 'tap';
import { readCaseFile } from '../../../harness/cases/yaml/case-file.js';
import { filterCases } from '../../../harness/cases/select.js';
import { judge } from '../../../index.js';
import { rulesOf } from '../../support/workspace.js';

function caseOf(fields: object) {
  const { cases, problems } = readCaseFile(JSON.stringify({ cases: [{ goal: 'p(X, Y), p(_)', ...fields }] }), 'a.yaml');
  if (problems.length > 0) throw new Error(problems[0]!.message);
  return cases[0]!;
}
const threw = (ball: string) => ({ kind: 'threw' as const, ball });

t.test('a pattern must subsume the ball, and a miss is explained', async (t) => {
  const table: [string, string, string[]][] = [
    ['error(type_error(atom, _), _)', 'error(type_error(atom,1),anything)', []],
    ['error(type_error(atom, 1), _)', '_', ['wrong-class']],
    ['error(type_error(atom, 1), _)', 'error(type_error(atom,_),_)', ['wrong-culprit']],
    ['error(type_error(atom, 1), _)', 'error(type_error(atom,1.0),_)', ['wrong-culprit']],
    ['error(type_error(atom, 1), _)', 'error(type_error(list,1),_)', ['wrong-argument']],
    ['error(type_error(atom, 1), _)', 'error(type_error(list,2),_)', ['wrong-argument', 'wrong-culprit']],
    ['error(type_error(atom, 1), _)', 'error(instantiation_error,_)', ['wrong-class']],
    ['error(type_error(atom, 1), _)', 'type_error(atom,1)', ['wrong-class']],
    ['error(evaluation_error(undefined), _)', 'error(evaluation_error(underflow),_)', ['wrong-argument']],
    ['error(instantiation_error, p/2)', 'error(instantiation_error,q/2)', ['wrong-argument']],
    ['f(A, A)', 'f(_,_)', ['wrong-argument']],
    ['a', 'b', ['wrong-class']],
  ];
  for (const [pattern, ball, rules] of table) {
    const judgement = judge(caseOf({ catch: pattern }), threw(ball));
    t.same(
      [judgement.verdict, rulesOf(judgement)],
      [rules.length ? 'fail' : 'pass', rules],
      `${pattern} against ${ball}`,
    );
  }
});

t.test('vocabulary rules look at a passing ball too', async (t) => {
  const table: [string, string, RegExp][] = [
    ["system_error('No such file')", 'system_error/1', /ISO term is system_error$/],
    ['calculation_error(zero_divide)', 'calculation_error/1', /evaluation_error\(zero_divisor\)/],
    ['calculation_error(overflow)', 'calculation_error/1', /evaluation_error\(float_overflow\)/],
    ['syntax_error', 'syntax_error/0', /syntax_error\(_\)/],
    ['existence_error(key,k,[])', 'existence_error/3', /existence_error\(key,k\)/],
    ['io_error(write,s)', 'unknown-class', /io_error\/2/],
    ['type_error(text,1)', 'non-iso-atom', /text/],
    ['type_error(constructor,1)', 'non-iso-atom', /type_error\/2$/],
    ['permission_error(access_clause,static_procedure,p/1)', 'non-iso-atom', /ISO has access/],
  ];
  for (const [formal, rule, message] of table) {
    const { verdict, deviations } = judge(caseOf({ catch: '_' }), threw(`error(${formal},_)`));
    t.match([verdict, deviations.length, deviations[0]], ['pass', 1, { rule, message }], formal);
  }
  t.same(judge(caseOf({ catch: '_' }), threw('error(system_error,io_error(a,b))')).deviations, [], 'never the context');
});

t.test('each edition has its own vocabulary', async (t) => {
  const rules = (formal: string, edition: any) =>
    rulesOf(judge(caseOf({ catch: '_' }), threw(`error(${formal},_)`), edition));
  t.same(rules('uninstantiation_error(s)', '1995'), ['unknown-class']);
  t.same(rules('uninstantiation_error(s)', 'cor2'), []);
  t.same(rules('type_error(variable,s)', 'cor1'), []);
  t.same(rules('type_error(variable,s)', 'cor2'), ['non-iso-atom']);
  t.same(rules('type_error(float,2)', '1995'), ['non-iso-atom']);
  t.same(rules('type_error(float,2)', 'cor1'), []);
});

t.test('other outcomes', async (t) => {
  const answered = (...answers: object[]) => ({ kind: 'succeeded', answers });
  const table: [object, any, string, string[]][] = [
    [{ catch: '_' }, { kind: 'failed' }, 'fail', ['missing-error']],
    [{ catch: 'error(syntax_error(_), _)' }, { kind: 'unreadable' }, 'fail', ['unreadable-goal']],
    [{ succeeds: true }, threw('a'), 'fail', ['unexpected-error']],
    [{ succeeds: true }, { kind: 'halted', status: 0 }, 'fail', ['wrong-answer']],
    [{ halts: 3 }, { kind: 'halted', status: 3 }, 'pass', []],
    [{ halts: 3 }, { kind: 'halted', status: 0 }, 'fail', ['wrong-answer']],
    [{ fails: true }, { kind: 'crashed' }, 'crash', []],
    [{ fails: true }, { kind: 'timed-out' }, 'timeout', []],
    [{ fails: true, output: 'a' }, { kind: 'failed', output: 'b' }, 'fail', ['wrong-output']],
    [{ answers: [{ X: 'A', Y: 'A' }] }, answered({ X: '_A', Y: '_A' }), 'pass', []],
    [{ answers: [{ X: 'A', Y: 'A' }] }, answered({ X: '_', Y: '_' }), 'fail', ['wrong-answer']],
    [{ answers: [{ X: '_' }] }, answered({ X: 'a' }), 'fail', ['wrong-answer']],
    [{ answers: [{ X: '1' }] }, answered({ X: '1' }, { X: '1' }), 'fail', ['wrong-answer']],
    [{ succeeds: true }, threw('error(existence_error(procedure,user:false),_)'), 'fail', ['missing-builtin']],
    [{ succeeds: true }, threw('error(type_error(evaluable,xor/2),_)'), 'fail', ['missing-builtin']],
    [{ succeeds: true }, threw('error(existence_error(procedure,p/1),_)'), 'fail', ['unexpected-error']],
    [{ one_of: [{ fails: true }, { catch: 'f(a)' }] }, threw('f(a)'), 'pass', []],
    [{ one_of: [{ fails: true }, { catch: 'f(a)' }] }, threw('f(b)'), 'fail', ['wrong-argument']],
  ];
  for (const [fields, outcome, verdict, rules] of table) {
    const judgement = judge(caseOf(fields), outcome);
    t.same([judgement.verdict, rulesOf(judgement)], [verdict, rules], JSON.stringify([fields, outcome]));
  }
});

t.test('filters', async (t) => {
  const cases = [
    caseOf({ id: 'old', fails: true, iso: '8.1.2', until: 'cor1', tags: ['slow'] }),
    caseOf({ id: 'new', fails: true, iso: '8.16.1.3', since: 'cor2', goal: 'atom_length(a, _)' }),
  ];
  const ids = async (filters: object) =>
    (await filterCases(cases, { standard: 'cor1', ...filters })).map(({ id }) => id);
  t.same(await ids({}), ['old']);
  t.same(await ids({ standard: 'cor3' }), ['new']);
  t.same(await ids({ standard: 'cor3', iso: ['8.1'] }), []);
  t.same(await ids({ standard: 'cor3', iso: ['8.16'], predicate: ['atom_length/2'] }), ['new']);
  t.same(await ids({ tag: ['slow'], grep: 'p(X' }), ['old']);
  t.same(await ids({ tag: ['quick'] }), []);
});

t.test('a long culprit is cut between characters, and only when something is left out', async (t) => {
  const observed = (length: number) =>
    judge(caseOf({ catch: 'error(type_error(list, 1), _)' }), threw(`error(type_error(list,a${'𝐚'.repeat(length)}),_)`))
      .deviations[0]!.observed;
  t.equal(observed(300), `a${'𝐚'.repeat(199)}…`);
  t.equal(observed(150), `a${'𝐚'.repeat(150)}`);
});
