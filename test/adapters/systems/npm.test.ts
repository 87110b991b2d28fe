import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import type { Answer, Connection, Mode, Outcome, Trial, Unsupported } from '../../../adapters/adapter.js';
import { EMBEDDED } from '../../../adapters/systems/registry.js';
import { writeTerm } from '../../../terms/writer.js';

type Asked = string | (Partial<Trial> & { goal: string });

function show(outcome: Outcome | Unsupported): string {
  const output = 'output' in outcome && outcome.output !== undefined ? ` printing ${outcome.output}` : '';
  const values = (answers: Answer[]) => answers.map(({ X }) => (X === undefined ? 'true' : writeTerm(X))).join(';');
  if (outcome.kind === 'threw')
    return `${outcome.answers ? `${values(outcome.answers)};` : ''}threw ${writeTerm(outcome.ball)}`;
  if (outcome.kind === 'halted') return `halted ${outcome.status}${output}`;
  if (outcome.kind === 'unreadable')
    return `unreadable ${outcome.part}: ${outcome.message}${outcome.ball ? ` ball ${writeTerm(outcome.ball)}` : ''}`;
  if (outcome.kind === 'unsupported' && outcome.trouble) return `trouble: ${outcome.reason}`;
  if (outcome.kind !== 'succeeded') return outcome.kind;
  if (outcome.more) return outcome.answers.length > 9 ? 'more' : `${values(outcome.answers)};more`;
  return values(outcome.answers) + output;
}

async function ask(connection: Connection, asked: Asked[], mode: Mode = 'warm') {
  const trials = asked.map((one): Trial => ({
    solutions: 'first',
    captureOutput: false,
    timeoutMs: 60_000,
    ...(typeof one === 'string' ? { goal: one } : one),
  }));
  const shown: string[] = [];
  await connection.run(trials, mode, (index, outcome) => (shown[index] = show(outcome)));
  return shown;
}

async function check(test, connection: Connection, table: [Asked, string | RegExp][], mode?: Mode) {
  const shown = await ask(
    connection,
    table.map(([asked]) => asked),
    mode,
  );
  table.forEach(([asked, wanted], place) => {
    const name = typeof asked === 'string' ? asked : asked.goal;
    if (typeof wanted === 'string') test.equal(shown[place], wanted, name);
    else test.match(shown[place], wanted, name);
  });
}

const printing = (goal: string, rest = {}) => ({ goal, captureOutput: true, ...rest });
const scratch = mkdtempSync(join(tmpdir(), 'catchball-npm-'));
t.teardown(() => rmSync(scratch, { recursive: true }));

t.setTimeout(300_000);
t.jobs = 2;
for (const build of EMBEDDED.filter(({ reference, model }) => !reference && !model)) {
  t.test(build.id, async (t) => {
    const connection = await build.connect();
    t.setTimeout(300_000);
    t.teardown(() => connection.close());
    const unlessScryer = (wanted: string | RegExp) => (build.id === 'scryer' ? 'unsupported' : wanted);
    t.match(connection.version, /^\d+\.\d+\.\d+\S* \(npm [\w-]+ \d[\d.]+\)$/);
    t.match(connection.flags.bounded, /^(true|false)$/);

    const real = join(scratch, `${build.id}.txt`);
    await check(t, connection, [
      ['atom_length(_, _)', /^threw error\(instantiation_error,/],
      ["X = f(1, 1.0, 0.1, -7, 'é\\n', [a|Y], Y)", /^f\(1,1\.0,0\.1,-7,é\n,\[a\|(_\d+)\],\1\)$/],
      [{ goal: 'X = 1 ; X = 2', solutions: 'all' }, '1;2'],
      [{ goal: 'repeat', solutions: 'all' }, 'more'],
      ['fail', 'failed'],
      ['foo(', /^unreadable goal: .*syntax.error/i],
      ['true. fail', /^unreadable goal/],
      [{ goal: 'true', program: 'a.\nfoo(a b).' }, /^unreadable program: .*syntax.error/is],
      [{ goal: 'assertz(p(2))', program: 'p(1).' }, /^threw error\(permission_error\(modify,static_procedure,/],
      [printing('write(own)', { program: ':- initialization(write(loading)).' }), 'true printing own'],
      [printing("write('0 done 0'), nl, close(user_output), X = 1"), '1 printing 0 done 0\n'],
      [printing('write(bye), halt(3)'), 'halted 3 printing bye'],
      ['assertz(left(1)), op(0, yfx, +), set_prolog_flag(double_quotes, atom)', 'true'],
      ['left(_)', /^threw error\(existence_error\(procedure,/],
      ['X is 1 + 1, \\+ atom("a")', '2'],
      ['read(X)', 'end_of_file'],
      [{ goal: 'read(X)', input: 'hello. ' }, 'hello'],
      [{ goal: "open('a/b', read, S), read(S, X)", files: { 'a/b': 'inside. ' } }, unlessScryer('inside')],
      [
        'open(f, write, A), put_char(A, a), close(A), open(f, append, B), put_char(B, b), close(B), ' +
          'open(f, read, C), get_char(C, P), get_char(C, Q), X = P-Q',
        unlessScryer('a-b'),
      ],
      ['open(f, read, _)', unlessScryer(/^threw error\(existence_error\(source_sink,f\)/)],
      ["open('/tmp/kept', write, S), close(S)", unlessScryer('true')],
      ["open('/tmp/kept', read, _)", unlessScryer(/^threw error\(existence_error\(source_sink,/)],
      [`catch(open('${real}', write, _), _, true)`, unlessScryer('true')],
      [`open('${process.execPath}', read, _)`, unlessScryer(/^threw error\(existence_error\(source_sink,/)],
    ]);
    t.notOk(existsSync(real), 'no real file is written');

    const some = (goal: string, answerLimit?: number) => ({ goal, solutions: 'all' as const, answerLimit });
    const throwing = ':- initialization(throw(up)).\nafter(1).';
    const files = {
      // Tau and Trealla look for a file from the working folder.
      'lib/main.pl': `:- use_module('${['tau', 'trealla'].includes(build.id) ? 'lib/' : ''}inner.pl').\nmain(X) :- inner(X).\n`,
      'lib/inner.pl': ':- module(inner, [inner/1]).\ninner(X) :- hidden(X).\nhidden(1).\n',
      'second.pl': 'second(2).\n',
      'bad.pl': 'fine.\nbad(a b).\n',
    };
    await check(t, connection, [
      [some('X = 1 ; X = 2 ; X = 3 ; repeat, fail', 3), '1;2;3;more'],
      [some('X = 1 ; X = 2 ; X = 3', 2), '1;2;more'],
      [some('X = 1', 2), '1'],
      [some('X = 1 ; X = 2 ; throw(late)'), '1;2;threw late'],
      [
        {
          goal: 'main(A), second(B), own(C), X = A-B-C',
          files,
          load: ['lib/main.pl', 'second.pl'],
          program: 'own(3).',
          strictLoad: true,
        },
        '1-2-3',
      ],
      [{ goal: 'true', files, load: ['bad.pl'], strictLoad: true }, /^unreadable program: .*bad\.pl/s],
      [{ goal: 'true', program: throwing, strictLoad: true }, /^unreadable program: .*up/s],
      [{ goal: 'after(X)', program: throwing }, build.id === 'scryer' ? /^unreadable program/ : '1'],
      [
        { goal: 'true', program: ':- use_module(nowhere).', strictLoad: true },
        build.id === 'scryer' ? 'unsupported' : /^unreadable program: .*nowhere/s,
      ],
      [
        { goal: 'true', program: ':- initialization(throw(error(a/1, b))).', strictLoad: true },
        / ball error\((a\/1|\/\(a,1\)),b\)$/,
      ],
      [{ goal: 'true', program: 'warned(Singleton).', strictLoad: true }, 'true'],
      [{ goal: 'phrase(g(X), [a])', program: 'g(T) --> [T].', parts: ['dcg'] }, 'a'],
      [{ goal: 'append([a], [b], X)', parts: ['prologue'] }, '[a,b]'],
      [{ goal: 'setup_call_cleanup(true, X = 1, true)', parts: ['cleanup'] }, '1'],
      [{ goal: 'read(user_input, X)', input: 'standard. ' }, 'standard'],
      ['read(user_input, X)', 'end_of_file'],
      [{ goal: 'get_char(_), get_char(X)', input: 'ab' }, unlessScryer('b')],
      ['open(_, read, _)', /^threw error\(instantiation_error,/],
      ['catch(assertz(system:smuggled(1)), _, true)', 'true'],
      ['catch((system:smuggled(_) -> X = kept ; X = gone), _, X = gone)', 'gone'],
    ]);
    await check(
      t,
      connection,
      [
        [
          {
            goal: 'stream_property(_, alias(user_output))',
            files: {},
            program: ':- module(m, [shown/1]).\nshown(X) :- own(X).\nown(1).',
          },
          unlessScryer('true'),
        ],
        ['shown(X)', '1'],
        ['m:own(X)', '1'],
      ],
      'chained',
    );

    await check(
      t,
      connection,
      [
        [{ goal: 'assertz(seen(1))', program: 'base(0).' }, 'true'],
        ['halt', 'halted 0'],
        ['seen(A), base(B), X = A-B', '1-0'],
      ],
      'chained',
    );
    if (build.id !== 'scryer') {
      const first = { goal: "catchball_consult('more.pl')", files: { 'more.pl': 'more(1).\n' } };
      await check(
        t,
        connection,
        [
          [first, 'true'],
          ['more(X)', '1'],
        ],
        'chained',
      );
    }

    const javaScript = {
      scryer: 'use_module(library(wasm)), wasm:js_eval("1", _)',
      trealla: '\'$host_call\'("a", _)',
      'swi-wasm': "_ := 'Math'.abs(1)",
    }[build.id];
    if (javaScript) await check(t, connection, [[javaScript, 'unsupported']]);

    await check(t, connection, [
      [printing('repeat, write(aaaaaaaa), fail', { timeoutMs: 300 }), 'timed-out'],
      [printing('write(calm)'), 'true printing calm'],
    ]);
    if (build.id === 'swi-wasm') {
      const slow = { goal: 'true', program: ':- get_time(A), repeat, get_time(B), B > A + 1.2, !.', timeoutMs: 1000 };
      await check(t, connection, [
        [slow, 'true'],
        ["js_run_script('1')", 'unsupported'],
      ]);
    }
    if (build.id === 'trealla') {
      await check(t, connection, [[{ goal: 'r(a)', program: 'r(X) :- r(f(X)), r(X).' }, 'crashed']]);
    }
    if (build.id === 'scryer') {
      await check(t, connection, [
        [{ goal: 'abolish(p/1), p(_)', program: ':- dynamic(p/1).' }, 'crashed'],
        ['X is 2 + 2', '4'],
      ]);
    }
  });
}
