import fc from 'fast-check';
import t from 'tap';
import { DRAFT_PARTS } from '../../adapters/adapter.js';
import { Engine } from '../../engine/index.js';
import { ask } from './ask.js';

const parts = DRAFT_PARTS;

t.test('a strict engine has no part, and one part brings no other', async (t) => {
  const goals = { dcg: 'phrase([], [])', prologue: 'length([], 0)', cleanup: 'call_cleanup(true, true)' };
  for (const had of [undefined, ...DRAFT_PARTS]) {
    for (const part of DRAFT_PARTS) {
      t.match(ask(goals[part], { parts: had && [had] }), part === had ? /^yes$/ : /existence_error/, `${part}, ${had}`);
    }
  }
  t.match(ask('a(_, _)', { program: 'a --> [].' }), /existence_error/);
});

t.test("a program's own definitions override a part", async (t) => {
  t.equal(ask('append(X, Y, Z)', { parts, program: 'append(a, b, c).' }), 'X=a,Y=b,Z=c');
  t.equal(ask('use(X)', { parts, program: 'use(X) :- length(X, _). length(mine, 0).' }), 'X=mine');
  t.equal(ask('member(_, [a])', { parts, program: ':- dynamic(member/2).' }), 'no');
  t.equal(ask('retractall(succ(_, _)), assertz(succ(a, b)), succ(X, Y)', { parts }), 'X=a,Y=b');
  t.equal(ask('assertz(succ(a, b)), abolish(succ/2), succ(1, X)', { parts }), 'X=2');
  t.equal(ask('nth0(1, [a, b], X)', { parts, program: 'nth0(_, _, _, _) :- fail.' }), 'X=b');
  t.equal(ask('current_predicate(member/_)', { parts }), 'no');
});

t.test('long lists and deep bodies take no JavaScript stack', async (t) => {
  const lists = 'length(_L, 100000), maplist(=(a), _L), append(_L, [z], _M), nth1(100001, _M, X, _), member(z, _M)';
  t.equal(ask(lists, { parts }), 'X=z');
  const program = 'grow(_, B, (B, [a])).';
  t.equal(ask('length(_L, 30000), foldl(grow, _L, [], _B), phrase(_B, _L)', { parts, program }), 'yes');
  t.match(ask('_B = ([a], _B), phrase(_B, _)', { parts }), /resource_error\(cyclic_term\)/);
  t.equal(ask('_L = [a|_L], length(_L, _)', { parts }), 'no');
  t.match(ask('length(_, 1000000000000)', { parts }), /resource_error\(memory\)/);
});

t.test('a waiting cleanup runs when a directive ends, and when solutions are given up', async (t) => {
  const engine = new Engine({ parts });
  engine.consult(':- initialization(call_cleanup(repeat, write(a))).');
  t.equal(engine.takeOutput(), 'a');
  const solutions = engine.solve(engine.readGoal('call_cleanup(repeat, write(b))').goal);
  solutions.next();
  t.equal(engine.takeOutput(), '');
  solutions.return(undefined);
  t.equal(engine.takeOutput(), 'b');
});

const DEFINITIONS = `
  my_member(X, [X|_]).
  my_member(X, [_|T]) :- my_member(X, T).
  my_append([], L, L).
  my_append([H|T], L, [H|R]) :- my_append(T, L, R).
  my_select(X, [X|T], T).
  my_select(X, [H|T], [H|R]) :- my_select(X, T, R).
  my_maplist(_, [], []).
  my_maplist(G, [X|Xs], [Y|Ys]) :- call(G, X, Y), my_maplist(G, Xs, Ys).`;

t.test('the list predicates answer as their clauses would', async (t) => {
  const item = fc.constantFrom('a', 'b', '_');
  const list = fc
    .tuple(fc.array(item, { maxLength: 3 }), fc.constantFrom('[]', '[]', '_', 'end'))
    .map(([items, tail]) => (items.length === 0 ? tail : `[${items.join(',')}|${tail}]`));
  const goal = fc.constantFrom('member(X, A)', 'append(A, B, C)', 'select(X, A, B)', 'maplist(=, A, B)');
  const property = fc.property(goal, item, list, list, list, (goal, x, a, b, c) => {
    const [native, defined] = [goal, `my_${goal}`].map((call) =>
      ask(`X = ${x}, A = ${a}, B = ${b}, C = ${c}, call_nth(${call}, N), (N = 4 -> ! ; true)`, {
        parts,
        program: DEFINITIONS,
      }),
    );
    return native === defined;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 400 }));
});

t.test('whatever the control, each setup is followed by its one cleanup, innermost first', async (t) => {
  const { goal } = fc.letrec<{ goal: string }>((tie) => ({
    goal: fc.oneof(
      { maxDepth: 5, depthSize: 'medium' },
      fc.constantFrom('true', 'fail', '!', 'throw(a)', 'throw(b)', '(true ; true)'),
      fc
        .tuple(
          fc.constantFrom('(1, 2)', '(1 ; 2)', '(1 -> 2 ; true)', 'catch(1, a, 2)', '(\\+ 1, 2)'),
          tie('goal'),
          tie('goal'),
        )
        .map(([form, ...goals]) => form.replace(/[12]/g, (digit) => goals[Number(digit) - 1]!)),
      fc.tuple(tie('goal'), tie('goal')).map(([main, handler]) => `guarded(${main}, ${handler})`),
    ),
  }));
  const program = `
    :- dynamic(count/1). count(0).
    guarded(G, C) :- setup_call_cleanup(begin(N), G, (write(-N), nl, C)).
    begin(N) :- retract(count(M)), N is M + 1, asserta(count(N)), write(+N), nl.`;
  const property = fc.property(goal, (text) => {
    const engine = new Engine({ parts });
    ask(text, { program }, engine);
    const open: string[] = [];
    const events = engine.takeOutput().match(/[-+].*/g) ?? [];
    const numberOf = (event: string) => /\d+/.exec(event)![0];
    const nests = events.every((event) =>
      event[0] === '+' ? open.push(numberOf(event)) : open.pop() === numberOf(event),
    );
    return nests && open.length === 0;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 1000 }));
});
