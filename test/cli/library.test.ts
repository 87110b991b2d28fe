// The rows of ../shared/inputs/library/README.md, on the real systems.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { catchball, sharedPath, skipWithout, skipWithoutShared } from '../support/index.js';
import { runJson, workspace } from '../support/workspace.js';

const PROGRAMS = { swi: 'swipl', gnu: 'gprolog', 'trealla-native': 'tpl', 'scryer-native': 'scryer-prolog' };
type Id = keyof typeof PROGRAMS;
const FOUR = Object.keys(PROGRAMS) as Id[];
const cwd = sharedPath('inputs', 'library');
const needing = (id: Id) => ({ skip: skipWithoutShared.skip || skipWithout(PROGRAMS[id]).skip });

const ROWS: [file: string, ids: Id[], verdicts: string[]][] = [
  ['module/mine.yaml', ['swi', 'trealla-native', 'scryer-native'], ['pass']],
  ['module/wide.yaml', ['swi', 'trealla-native'], ['pass']],
  ['pack/tiny.yaml', ['swi', 'trealla-native'], ['pass']],
  ['text/greet.yaml', FOUR, ['pass']],
  ['setup/cases.yaml', ['swi', 'gnu', 'scryer-native'], ['pass', 'skip']],
  ['encodings/bom.yaml', ['gnu'], ['fail']],
  ['encodings/latin1.yaml', ['gnu'], ['pass']],
];

for (const [file, ids, verdicts] of ROWS) {
  for (const id of ids) {
    t.test(`${file} on ${id}`, needing(id), async (t) => {
      const { results } = await runJson([file, '--impl', id], { cwd });
      t.same([...new Set(results.map(({ verdict }) => verdict))].sort(), verdicts);
      t.notMatch(JSON.stringify(results.map(({ outcome }) => outcome?.ball)), /existence_error\(procedure/);
    });
  }
}

t.test('what a system said while loading is shown once with the failures', needing('gnu'), async (t) => {
  const { stdout } = await catchball(['run', 'versions/errors.yaml', '--impl', 'gnu'], { cwd });
  t.equal(stdout.match(/semver\.pl:9: warning: unknown directive use_module\/1/g)?.length, 1);
});

const WORDS: Partial<Record<Id, string[]>> = {
  swi: [],
  gnu: ['atomic_list_concat/3', 'foldl/4'],
  'scryer-native': [
    'atomic_list_concat/3',
    'foldl/4 library(lists)',
    'include/1',
    'maplist/3 library(lists)',
    'member/2 library(lists)',
  ],
};

for (const [id, expected] of Object.entries(WORDS) as [Id, string[]][]) {
  for (const isRecorded of [false, true]) {
    t.test(
      `check port/words.pl on ${id}${isRecorded ? ', from the record' : ''}`,
      isRecorded ? skipWithoutShared : needing(id),
      async (t) => {
        const env = isRecorded ? { PATH: workspace(t) } : undefined;
        const { stdout, exitCode } = await catchball(['check', 'port/words.pl', '--impl', id, '--format', 'json'], {
          cwd,
          env,
        });
        const [{ missing, recorded }] = JSON.parse(stdout).results;
        t.same(missing.map(({ indicator, library = '' }) => `${indicator} ${library}`.trim()).sort(), expected);
        t.equal(recorded, isRecorded || undefined);
        t.equal(exitCode, expected.length > 0 ? 1 : 0);
      },
    );
  }
}

const PORTABLE = String.raw`
expect(_, Term) :- var(Term), !, throw(error(instantiation_error, _)).
expect(Type, Term) :- ( is_of(Type, Term) -> true ; throw(error(type_error(Type, Term), _)) ).
is_of(atom, Term) :- atom(Term).
is_of(nonneg, Term) :- integer(Term), Term >= 0.
is_of(list, Term) :- ( Term == [] -> true ; nonvar(Term), Term = [_|Rest], is_of(list, Rest) ).
is_of(oneof(Choices), Term) :- memberchk(Term, Choices).
outside(Domain, Term) :- throw(error(domain_error(Domain, Term), _)).
keyed(Version, Key-Version) :- key(Version, Key).
codes_of(Term, Codes) :- ( number(Term) -> number_codes(Term, Codes) ; atom_codes(Term, Codes) ).
dotted([Last], Atom) :- !, codes_of(Last, Codes), atom_codes(Atom, Codes).
dotted([First|Rest], Atom) :-
    dotted([First], Start), dotted(Rest, End), atom_concat(Start, '.', Front), atom_concat(Front, End, Atom).
`;

/** Each edit answers a line that `check` prints for the library as it comes. */
const EDITS: [RegExp, string][] = [
  [/^:- module\([^]*?\]\)\.$/m, ':- set_prolog_flag(double_quotes, codes).'],
  [/^:- use_module\((library\((error|apply)\)|semver_grammar)\)\.$/gm, ''],
  [/must_be/g, 'expect'],
  [/domain_error/g, 'outside'],
  [/instantiation_error\(V\)/, 'expect(atom, V)'],
  [/\[V, K-V\]>>key\(V, K\)/, 'keyed'],
  [/last\(Sorted, _-Max\)/, 'reverse(Sorted, [_-Max|_])'],
  [/succ\((\w), (\w+)\)/g, '$2 is $1 + 1'],
  [/atomic_list_concat\(Pre, '\.', P\)/, 'dotted(Pre, P)'],
  [/format\(atom\(Atom\), .*\)/, 'dotted([A, B, C], Atom)'],
  [/format\("~d\.~d\.~d", \[A, B, C\]\)/, 'dotted([A, B, C], Main), write(Main)'],
  [/format\("-~w", \[P\]\)/, 'write(-), write(P)'],
  [/name\(I, \[C\|Cs\]\)/, "( C =< 0'9 -> number_codes(I, [C|Cs]) ; atom_codes(I, [C|Cs]) )"],
  [/code_type\(C, alnum\)/, "( C >= 0'0, C =< 0'9 ; C >= 0'a, C =< 0'z ; C >= 0'A, C =< 0'Z )"],
  [/between\(0'0, 0'9, D\)/, "D >= 0'0, D =< 0'9"],
];

for (const id of FOUR) {
  t.test(`the versions library, ported by what check says, passes on ${id}`, needing(id), async (t) => {
    const folder = workspace(t);
    cpSync(join(cwd, 'versions'), folder, { recursive: true });
    const [main, grammar] = ['semver', 'semver_grammar'].map((name) => join(folder, 'prolog', `${name}.pl`));
    const check = async (path: string) =>
      JSON.parse((await catchball(['check', path, '--impl', id, '--format', 'json'], { cwd: folder })).stdout);
    const before = (await check('prolog')).results[0].missing.map(({ indicator }) => indicator);
    t.equal(before.includes('code_type/2'), id !== 'swi');

    const ported = [main!, grammar!].map((path) =>
      EDITS.reduce((text, [from, to]) => text.replace(from, to), readFileSync(path, 'utf8')),
    );
    writeFileSync(main!, [...ported, PORTABLE].join('\n'));
    const { results, notes } = await check('prolog/semver.pl');
    t.same([results[0].errors, results[0].missing, notes], [[], [], []]);
    const run = await runJson(['errors.yaml', '--impl', id], { cwd: folder });
    t.same(
      run.results.map(({ verdict }) => verdict),
      Array(13).fill('pass'),
    );
  });
}
