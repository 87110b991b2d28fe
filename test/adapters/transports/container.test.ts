import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import fc from 'fast-check';
import t from 'tap';
import { ContainerHost } from '../../../adapters/transports/container/host.js';
import { INVENTORY } from '../../../adapters/transports/container/scripts.js';
import type { Host, Launch } from '../../../adapters/transports/process/host.js';
import { LocalHost } from '../../../adapters/transports/process/local-host.js';
import { catchball } from '../../support/index.js';
import { engine, folderWith, image, needsImage, results, verdicts, watched } from './containers.js';

const SUCCEEDS = { goal: 'true', succeeds: true };

async function eventually(holds: () => Promise<boolean>) {
  for (let tries = 0; tries < 300; tries++, await sleep(200)) if (await holds()) return true;
  return false;
}

async function finish(host: Host, script: string, more: Partial<Launch> = {}) {
  const running = await host.launch(() => ({
    command: ['sh', '-c', script],
    folders: ['0'],
    files: new Map(),
    workingFolder: '0',
    captureOutput: true,
    captureErrors: false,
    cpuSeconds: 60,
    env: {},
    helperFolders: [],
    ...more,
  }));
  let [replies, output, kept] = ['', '', ''];
  for (;;) {
    const progress = await running.poll();
    replies += progress.replies.toString('latin1');
    output += progress.output.toString('latin1');
    kept += progress.errors?.toString('latin1') ?? '';
    if (progress.exit === undefined) continue;
    await running.dispose();
    const { status, signal, errors } = progress.exit;
    return { replies, output, kept, status, signal, errors };
  }
}

t.test('with mock engines, a mistake gives one message and exit 2', async (t) => {
  const down = '#!/bin/sh\necho "Cannot connect to the daemon" >&2\nexit 1\n';
  const empty = '#!/bin/sh\necho "$1" >>"${0%/*}/log"\n[ "$1" = ps ]\n';
  const refuses = async (engines: Record<string, string>, args: string[], message: RegExp) => {
    const cwd = folderWith(t, { ...engines, log: '', 'one.yaml': 'cases: [{goal: "true", succeeds: true}]' });
    const { exitCode, stdout, stderr } = await catchball(args, {
      cwd,
      env: { PATH: cwd, CATCHBALL_CONTAINER_ENGINE: '' },
    });
    t.same([exitCode, stdout, stderr.split('\n').length], [2, '', 1], args.join(' '));
    t.match(stderr, message);
    return readFileSync(join(cwd, 'log'), 'utf8');
  };
  const run = ['run', 'one.yaml', '--impl', 'swi,gnu'];
  for (const command of [run, ['compare', 'one.yaml'], ['doctor']]) {
    await refuses({}, [...command, '--container', 'x'], /docker is not installed; podman is not installed/);
  }
  await refuses({ docker: down }, [...run, '--container', 'x'], /docker does not work \(Cannot connect/);
  t.equal(
    await refuses({ docker: down, podman: empty }, [...run, '--container=x:1'], /podman pull x:1/),
    'image\nimage\nps\n',
  );
  t.equal(await refuses({ podman: empty }, [...run, '--container=--help'], /not the name of an image/), '');
  await refuses({ podman: empty }, ['run', 'one.yaml', '--container', 'x'], /no effect on bundled.*--impl/);
});

t.test('a process in a container', needsImage(), async (t) => {
  const host = await ContainerHost.open(image);
  t.teardown(() => host.close());

  await t.test('ends as a local one does', async (t) => {
    for (const script of [
      'echo a >>../replies; printf "b\\0\\377"; echo c >&2; exit 3',
      'exit 139',
      'kill -SEGV $$',
      'echo last words >&2; kill -KILL $$',
      'kill -TERM $$',
      'head -c 70000000 /dev/zero >&2; read line; echo "$? $LC_ALL"',
      'exec head -c 70000000 /dev/zero >big',
      'seq 500000 >>../replies; seq 400000',
      'rm -r "$TMPDIR"; exit 4',
    ]) {
      t.strictSame(await finish(host, script), await finish(new LocalHost(), script), script);
    }
  });

  await t.test('gets its environment, and has its standard error kept', async (t) => {
    const more = { env: { GIVEN: "it's $HOME" }, helperFolders: ['/first'], captureErrors: true };
    const { output, kept } = await finish(host, 'echo "$GIVEN ${PATH%%:*}"; echo complaint >&2', more);
    t.same([output, kept], ["it's $HOME /first\n", 'complaint\n']);
    t.equal(await host.followLinks('/usr/local/bin/catchball'), '/opt/catchball/dist/cli.cjs');
  });

  await t.test('gets any text under any name', async (t) => {
    const unit = fc.oneof(fc.constantFrom(...'-%\\\'"$`\n\0\x01\x7f *7'), fc.string({ unit: 'binary', maxLength: 1 }));
    const texts = fc.sample(fc.string({ unit, maxLength: 30 }), { seed: 6, numRuns: 200 });
    const files = new Map(texts.map((text, at) => [`0/${100 + at}${text.replace(/[\0/]/g, '')}`, text]));
    const { output } = await finish(host, 'for name in *; do printf "0/%s=" "$name"; cat "$name"; done', { files });
    t.equal(Buffer.from(output, 'latin1').toString(), [...files].map(([name, text]) => `${name}=${text}`).join(''));
  });

  await t.test('is confined', async (t) => {
    const shown = async (script: string) => (await finish(host, script)).output;
    t.same((await shown('cat /proc/net/dev')).match(/\w+(?=:)/g), ['lo']);
    t.match(await shown('touch /data/file 2>&1'), /Read-only file system/);
    t.match(await shown('cat /proc/self/status'), /^CapBnd:\s0+$/m);
    const names = await shown('cat /etc/hostname');
    const format = '{{.HostConfig.Memory}} {{.HostConfig.PidsLimit}} {{len .Mounts}} {{.HostConfig.SecurityOpt}}';
    const { stdout } = await execa(engine, ['inspect', '--format', format, names.trim()]);
    t.equal(stdout, `${3 * 2 ** 30} 2048 0 [no-new-privileges]`);
  });

  await t.test('meets nothing that an earlier one left', async (t) => {
    const container = async (script: string) => (await finish(host, `${script}\ncat /etc/hostname`)).output;
    t.equal(await container('touch own'), await container(''), 'a clean container is kept');
    for (const script of ['touch /tmp/stray', 'sleep 100 &', 'sleep 100 2>/dev/null &']) {
      t.not(await container(script), await container(''), script);
    }
  });

  await t.rejects(host.find('no such prolog'), { step: 'find', message: /has no program no such prolog/ });
  await t.rejects(host.find('cd'), { step: 'find' });
});

t.test("the inventory sees what root can do to /dev without podman's flags", needsImage(), async (t) => {
  const changes = [':', ': >/dev/stray', 'mkdir /dev/.hidden', 'rm /dev/zero && : >/dev/zero', 'chmod 0 /dev/full'];
  const script = changes.map((change) => `${change}; ${INVENTORY}`).join('\necho NEXT\n');
  const flags = ['--rm', '--pull=never', '--network=none', '--read-only', '--cap-drop=ALL', '--user=0'];
  const { stdout } = await execa(engine, [
    'run',
    ...flags,
    '--entrypoint=sh',
    image,
    '-c',
    `${INVENTORY}\necho NEXT\n${script}\necho NEXT`,
  ]);
  const [first, same, ...changed] = stdout.split(/NEXT\n?/).slice(0, -1);
  t.equal(same, first);
  t.equal(new Set([first, ...changed]).size, changes.length);
});

t.test('the fields of a trial hold in a container', needsImage(), async (t) => {
  const { options } = watched(t, [
    { id: 'load', load: ['main.pl'], goal: 'inner(X)', answers: [{ X: 1 }] },
    { id: 'ball', goal: 'X = 1 ; throw(late)', answers: [{ X: 1 }], catch: 'late' },
    { id: 'more', goal: 'X = 1 ; repeat, fail', answers: [{ X: 1 }], more: true },
    { id: 'loops', goal: 'repeat, fail', loops: true },
    { id: 'complains', program: ':- initialization(throw(up)).', goal: 'true', load_error: true },
    { id: 'unreadable', program: 'a.\nb(.', goal: 'true', succeeds: true },
  ]);
  writeFileSync(join(options.cwd, 'main.pl'), ":- include('inner.pl').\n");
  writeFileSync(join(options.cwd, 'inner.pl'), 'inner(1).\n');
  const all = await results(['cases.yaml', '--impl', 'swi,gnu', '--container', image], options);
  const red = all.filter(({ verdict }) => verdict !== 'pass');
  t.same([all.length, verdicts(red)], [12, ['unreadable swi fail', 'unreadable gnu fail']]);
  for (const { outcome } of red) t.match(outcome?.message, /program:2/);
});

t.test('podman is known by its flags and not by its name', needsImage(), async (t) => {
  const isPodman = engine === 'podman';
  const { options, log } = watched(t, [SUCCEEDS], { name: isPodman ? 'docker' : 'podman' });
  t.match(await results(['.', '--impl', 'gnu', '--container', image], options), [{ verdict: 'pass' }]);
  t.equal(log().includes('--read-only-tmpfs=false'), isPodman);
});

t.test(
  "a limit that the engine drops is announced once (the wrapper plays Docker's warning)",
  needsImage(),
  async (t) => {
    const words =
      'Your kernel does not support PIDs limit capabilities or the cgroup is not mounted. PIDs limit discarded.';
    const args = ['run', '.', '--impl', 'swi,gnu', '--container', image];
    const { options } = watched(t, [SUCCEEDS], { before: `[ "$2" != --interactive ] || echo 'WARNING: ${words}' >&2` });
    const { stderr, exitCode } = await catchball(args, options);
    t.same([exitCode, stderr.split(`without some of their limits: ${words}`).length], [0, 2]);
  },
);

t.test('there is a container for each worker, also under --isolate', needsImage(), async (t) => {
  const cases = Array.from({ length: 8 }, (_, at) => ({ goal: `assertz(seen(${at}))`, succeeds: true }));
  const { options, started, left } = watched(t, cases);
  const all = await results(['.', '--impl', 'swi,gnu', '--isolate', '--jobs', '2', '--container', image], options);
  t.equal(all.filter(({ verdict }) => verdict === 'pass').length, 16);
  t.equal(started().length, 2);
  t.same(await left(), []);
});

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', undefined],
] as const) {
  t.test(`no container outlives ${signal}`, needsImage(), async (t) => {
    const { options, started, left } = watched(t, [
      { goal: "open('/tmp/looping', write, _), repeat, fail", fails: true, timeout: 100 },
    ]);
    const run = catchball(['run', 'cases.yaml', '--impl', 'gnu', '--container', image], options);
    const isLooping = async (name?: string) =>
      name !== undefined && !(await execa(engine, ['exec', name, 'ls', '/tmp/looping'], { reject: false })).failed;
    t.ok(await eventually(() => isLooping(started().at(-1))));
    run.kill(signal);
    t.equal((await run).exitCode, status);
    if (signal === 'SIGKILL') await eventually(async () => (await left()).length === 0);
    t.same(await left(), []);
  });
}

t.test('no container outlives process.exit', needsImage(), async (t) => {
  const { options, started, left } = watched(t);
  const script = `const { ContainerHost } = await import('${new URL('../../../adapters/transports/container/host.ts', import.meta.url)}');
    await (await ContainerHost.open('${image}')).find('sh');
    process.exit(7);`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
  const { exitCode } = await execa(process.execPath, args, { env: options.env, reject: false });
  t.same([exitCode, started().length, await left()], [7, 1, []]);
});
