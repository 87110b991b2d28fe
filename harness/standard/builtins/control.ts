// 7.8, 8.8 to 8.10 and 8.15 Control, the database and all solutions
import { Compound, type Term, compound, indicatorOf, isCallable } from '../../../terms/term.js';
import { termVariables } from '../../../terms/walk.js';
import {
  type Fault,
  UNBOUND,
  UNCHARTED,
  UNSAFE,
  either,
  indicatorTerm,
  isUnsettled,
  isVar,
  pairIn,
  permissionFault,
  since,
  typeFault,
  when,
} from '../arguments/faults.js';
import { anyOf, shaped } from '../arguments/generators.js';
import { ATOM, COUNT, type Kind, TERM, bound, kind, list } from '../arguments/kinds.js';
import { DOMAIN, type Entry, INST, PERM, REPR, TYPE, entries } from '../entry.js';

/** The only goals that a generated body calls. p/1 has two clauses, and no system defines no_such. */
const HARMLESS = /^(?:true\/0|fail\/0|!\/0|=\/2|p\/1|throw\/1|no_such\/\d)$/;
/** A built-in and a control construct. No driver calls the first, should a system let a goal change it. */
const STATIC = ['bagof/3', ',/2'];

const LEAF = anyOf('true fail ! p(X) p(Y) p(3) X=1 X=2 throw(ball) no_such _');
const NOT_CALLABLE = anyOf('1 1.5');
const bodies = (left: Kind['valid'], right: Kind['valid']): Kind['valid'] =>
  anyOf(shaped`(${left},${right})`, shaped`(${left};${right})`, shaped`(${left}->${right})`);
const BODY = anyOf(LEAF, bodies(LEAF, LEAF), bodies(bodies(LEAF, LEAF), LEAF));
const NOT_BODY = anyOf(NOT_CALLABLE, bodies(LEAF, NOT_CALLABLE), bodies(NOT_CALLABLE, LEAF));

function leavesOf(body: Term): Term[] {
  const parts = pairIn(body, ',') ?? pairIn(body, ';') ?? pairIn(body, '->');
  return parts ? parts.flatMap(leavesOf) : [body];
}

/** The faults of converting a term to a body (7.6.2). */
function bodyFaults(body: Term): Fault[] {
  const leaves = leavesOf(body).filter((leaf) => !isVar(leaf));
  const isUnknown = leaves.some((leaf) => isCallable(leaf) && !HARMLESS.test(indicatorOf(leaf)));
  return [...when(isUnknown, UNSAFE), ...when(!leaves.every(isCallable), typeFault('callable', body))];
}

const GOAL = bound(kind(BODY, NOT_BODY, bodyFaults));
/** A goal whose faults are those of the term around it. */
const PART: Kind = { ...GOAL, check: () => [] };
const QUANTIFIED = bound(
  kind(anyOf(BODY, BODY, shaped`Y^${BODY}`), anyOf(NOT_BODY, NOT_BODY, 'Y^1 Y^_'), (term) => {
    const goal = pairIn(term, '^')?.[1];
    if (goal === undefined) return bodyFaults(term);
    return GOAL.check(goal).map((found) =>
      isUnsettled(found) || found === UNBOUND ? found : either(found, typeFault('callable', term)),
    );
  }),
);
const TEMPLATE = kind('X a f(X) X-Y', undefined);
const INSTANCES = list(kind('1 2', undefined));

function withExtra(closure: Term, extra: Term[]): Term {
  if (!isCallable(closure)) return closure;
  return typeof closure === 'string' ? compound(closure, ...extra) : compound(closure.name, ...closure.args, ...extra);
}

function head(refusal: (indicator: Term) => Fault): Kind {
  return bound(
    kind('p(_) p(1) p(3) no_such no_such(_)', '1 1.5 bagof(_,_,_) (_,_)', (term) => {
      if (!isCallable(term)) return [typeFault('callable', term)];
      if (STATIC.includes(indicatorOf(term))) return [refusal(indicatorTerm(term))];
      return when(!/^(?:p\/1|no_such\/\d)$/.test(indicatorOf(term)), UNCHARTED);
    }),
  );
}

const unmodifiable = (indicator: Term): Fault => permissionFault('modify', 'static_procedure', indicator);

function clause(heads: Kind, checkBody: (body: Term) => Fault[]): Kind {
  const { valid, faulty = valid } = heads;
  return {
    valid: anyOf(valid, shaped`(${valid}:-${BODY})`),
    faulty: anyOf(faulty, shaped`(${faulty}:-${LEAF})`, shaped`(${valid}:-${NOT_BODY})`),
    check(term) {
      const [first, body] = pairIn(term, ':-') ?? [term, 'true'];
      return [...heads.check(first), ...checkBody(body)];
    },
  };
}

const INDICATORS = 'p/1 p/2 no_such/0';
const NOT_INDICATORS = 'p 1 f(x) p-1 [p/1] p/a p/1.5 1/1 f(x)/1';

const INDICATOR = bound(
  kind(INDICATORS, `${NOT_INDICATORS} p/_ _/1 p/(-1) bagof/3 (',')/2`, (term) => {
    const [name, arity] = pairIn(term, '/') ?? [];
    if (name === undefined || arity === undefined) return [typeFault('predicate_indicator', term)];
    const faults = [...bound(ATOM).check(name), ...bound(COUNT).check(arity)];
    if (faults.length > 0) return faults;
    if (STATIC.includes(`${name as string}/${arity as bigint}`)) return [unmodifiable(term)];
    return when(name !== 'p' && name !== 'no_such', UNCHARTED);
  }),
);

const INDICATOR_PATTERN = kind(`${INDICATORS} p/_ bagof/3 bagof/_`, NOT_INDICATORS, (term) => {
  const [name, arity] = pairIn(term, '/') ?? [term, term];
  const isPattern = pairIn(term, '/') && ATOM.check(name).length === 0 && (isVar(arity) || typeof arity === 'bigint');
  return when(!isPattern, typeFault('predicate_indicator', term));
});

export const CONTROL: Entry[] = [
  ...entries('7.8.1 true 7.8.2 fail 7.8.4 !', [], { kind: 'control' }),
  ...entries('8.15.5 false', [], { since: 'cor2' }),
  ...entries('8.15.3 repeat', [], { settled: () => 'truth' }),
  ...entries('7.8.3 call', [GOAL], { kind: 'control', raises: [INST, TYPE], runs: true }),
  ...entries('8.15.1 \\+ 8.15.2 once', [GOAL], { raises: [INST, TYPE], runs: true }),
  ...Object.entries({ '7.8.5': ',', '7.8.6': ';', '7.8.7': '->' }).flatMap(([subclause, name]) =>
    entries(`${subclause} ${name}`, [PART, PART], {
      kind: 'control',
      conditions: (left, right) => bodyFaults(compound(name, left, right)),
      goal: (left, right) => compound('call', compound(name, left, right)),
      runs: true,
      shares: true,
    }),
  ),
  ...entries('7.8.9 catch', [GOAL, kind('ball other', undefined), PART], {
    kind: 'control',
    raises: [INST, TYPE],
    // catch/3 has error conditions for its goal, and yet its catcher would take those errors.
    conditions: (goal, catcher, recovery) =>
      when((isVar(catcher) && GOAL.check(goal).length > 0) || GOAL.check(recovery).length > 0, UNSAFE),
    runs: true,
    shares: true,
  }),
  ...entries('7.8.10 throw', [bound(TERM)], { kind: 'control', raises: [INST], runs: true }),
  ...[1, 2, 3, 4, 5, 6, 7].flatMap((count) =>
    entries(
      '8.15.4 call',
      [
        bound(
          kind(['no_such no_such(a)', 'p =(1) throw', "= ',' ;"].slice(0, count < 3 ? 3 : 1).join(' '), NOT_CALLABLE),
        ),
        ...Array<Kind>(count).fill(count < 3 ? kind('true fail 1', undefined) : { ...TERM, valid: anyOf('a') }),
      ],
      {
        since: 'cor2',
        raises: [INST, TYPE, REPR],
        conditions: (closure, ...extra) => (isVar(closure) ? [] : bodyFaults(withExtra(closure, extra))),
        runs: true,
      },
    ),
  ),
  ...entries(
    '8.8.1 clause',
    [
      head((indicator) => permissionFault('access', 'private_procedure', indicator)),
      kind('true fail (_,_)', NOT_CALLABLE, (body) => when(!isCallable(body), typeFault('callable', body))),
    ],
    { raises: [INST, TYPE, PERM] },
  ),
  ...entries('8.8.2 current_predicate', [INDICATOR_PATTERN], {
    raises: [TYPE],
    // What else a system has loaded is its own affair.
    settled: (pattern) =>
      ['p', 'no_such', 'bagof'].includes(pairIn(pattern, '/')?.[0] as string) ? 'answers' : 'nothing',
  }),
  ...entries('8.9.1 asserta 8.9.2 assertz', [clause(head(unmodifiable), bodyFaults)], { raises: [INST, TYPE, PERM] }),
  ...entries(
    '8.9.3 retract',
    [
      clause(
        head((indicator) => since('cor2', unmodifiable(indicator))),
        (body) => when(bodyFaults(body).length > 0, UNCHARTED),
      ),
    ],
    { raises: [INST, TYPE, PERM] },
  ),
  ...entries('8.9.4 abolish', [INDICATOR], { raises: [INST, TYPE, DOMAIN, PERM, REPR] }),
  ...entries('8.9.5 retractall', [head(unmodifiable)], { since: 'cor2', raises: [INST, TYPE, PERM] }),
  ...entries('8.10.1 findall', [TEMPLATE, GOAL, INSTANCES], { raises: [INST, TYPE], runs: true, shares: true }),
  ...entries('8.10.2 bagof 8.10.3 setof', [TEMPLATE, QUANTIFIED, INSTANCES], {
    raises: [INST, TYPE],
    // Neither the order of the groups for free variables is defined, nor that of variables in a set.
    settled(template, goal) {
      const [quantified = template] = pairIn(goal, '^') ?? [];
      const count = (...terms: Term[]): number => termVariables(new Compound('', terms)).length;
      return count(template, quantified, goal) > count(template, quantified) || count(template) > 1
        ? 'truth'
        : 'answers';
    },
    runs: true,
    shares: true,
  }),
];
