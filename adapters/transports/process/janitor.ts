import { type ChildProcessByStdio, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Scratch } from './scratch.js';

// The folder comes by the environment, so that a search for catchball among command lines does not find this shell.
const SCRIPT = `
groups=' '
while read -r order what; do
  case $order in
    started) groups="$groups$what " ;;
    ended) groups="\${groups%% $what *} \${groups#* $what }" ;;
    remove) rm -rf "$SCRATCH/$what" ;;
  esac
done
for group in $groups; do kill -s KILL -- "-$group"; done
[ -z "$SCRATCH" ] || rm -rf "$SCRATCH" || { sleep 1; chmod -R u+rwx "$SCRATCH"; rm -rf "$SCRATCH"; }
`;

/** A shell that outlives the harness. When its pipe closes, as after kill -9, it ends the processes and clears up. */
export class Janitor {
  private readonly shell: ChildProcessByStdio<Socket, null, null>;
  private readonly ended: Promise<unknown>;

  constructor(shell: string, { path, isKept }: Scratch) {
    this.shell = spawn(shell, ['-c', SCRIPT], {
      cwd: '/',
      env: { PATH: `/bin:/usr/bin:${process.env.PATH}`, SCRATCH: isKept ? '' : path },
      stdio: ['pipe', 'ignore', 'ignore'],
      // Out of reach of a signal to the harness's process group.
      detached: true,
    }) as ChildProcessByStdio<Socket, null, null>;
    this.ended = new Promise((resolve) => this.shell.once('exit', resolve).once('error', resolve));
    // The harness clears up by itself as well, so it can do without this shell.
    this.shell.stdin.on('error', () => {}).unref();
    this.shell.unref();
  }

  /** `started` and `ended` take a process group, once each, and `remove` the number of a folder. */
  tell(order: 'started' | 'ended' | 'remove', what: number | string): void {
    if (this.shell.stdin.writable) this.shell.stdin.write(`${order} ${what}\n`);
  }

  async dismiss(): Promise<void> {
    this.shell.ref();
    this.shell.stdin.end();
    await this.ended;
  }
}
