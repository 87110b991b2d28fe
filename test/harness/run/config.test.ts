import { join } from 'node:path';
import t, { type Test } from 'tap';
import { type Native } from '../../../adapters/systems/registry.js';
import { knownImplementations } from '../../../harness/run/config.js';
import { likelyImplementation } from '../../../harness/run/suggest.js';
import { skipWithout } from '../../support/index.js';
import { runJson, workspace } from '../../support/workspace.js';

function configured(t: Test, entries: string) {
  const config = join(workspace(t, { 'c.yaml': `implementations:\n${entries}` }), 'c.yaml');
  return { config, ...Object.fromEntries(knownImplementations({ config }).map((each) => [each.id, each])) } as any;
}

t.test('an entry with a command of its own takes nothing from a newer built-in of the same id', async (t) => {
  const known = configured(
    t,
    '  ciao: {command: [ciaosh, -e, "load(\'{driver}\')", -e, "m:{goal}"]}\n  trealla-native: {path: /x/tpl}',
  );
  const [ciao, trealla]: Native[] = [known.ciao, known['trealla-native']];
  t.same(
    [ciao!.system.shim(), ciao!.base, ciao!.system.bare.args],
    ['', undefined, ['-e', "load('{file}')", '-e', '{goal}']],
  );
  t.match(trealla!.system, { program: '/x/tpl', args: ['-q', '-f'] });
  t.match(trealla!.system.shim(), /cb_call/);
});

t.test('an entry knows its base and its file, and its flags reach the bare command', async (t) => {
  const known = configured(t, '  dev: {base: scryer-native, flags: [-x], env: {A: b}}');
  t.match(known.dev, { base: 'scryer-native', config: known.config, system: { bare: { args: ['-x', '-f'] } } });
  t.same(known.dev.system.env, { RUST_BACKTRACE: '0', A: 'b' });
  t.equal(known.swi.config, undefined);
});

t.test('mistakes in the new keys have their lines', async (t) => {
  const entries =
    '  a: {base: swi, env: {"A=B": c}}\n  b: {base: swi, bare: [-q]}\n  c: {base: swi, load_errors: {syntax: "("}}';
  t.throws(() => configured(t, entries), { message: /:2: env: "A=B"[^]*:3: bare must[^]*:4: syntax: Invalid regular/ });
});

t.test('env reaches the system as text', skipWithout('swipl'), async (t) => {
  const cwd = workspace(t, {
    'catchball.yaml': 'implementations: {own: {base: swi, env: {WORDS: "a $HOME; b"}}}',
    'a.yaml': JSON.stringify({ cases: [{ goal: "getenv('WORDS', 'a $HOME; b')", succeeds: true }] }),
  });
  t.equal((await runJson(['a.yaml', '--impl', 'own'], { cwd })).results[0]!.verdict, 'pass');
});

t.test('a wrong id is matched with a program or a name, and with nothing far-fetched', async (t) => {
  const wanted = {
    gprolog: 'gnu',
    '/usr/bin/swipl': 'swi',
    'SWI-Prolog': 'swi',
    tpl: 'trealla-native',
    'scryer-prolog': 'scryer-native',
    ciaosh: 'ciao',
    alspro: 'als',
    gun: 'gnu',
    'tau-prolog': 'tau',
    yap: undefined,
    bprolog: undefined,
    sicstus: undefined,
    prolog: undefined,
  };
  const known = knownImplementations();
  t.strictSame(
    Object.fromEntries(Object.keys(wanted).map((word) => [word, likelyImplementation(word, known)])),
    wanted,
  );
});
