import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import which from 'which';
import { Unavailable } from '../../adapter.js';
import { type Host, type Launch, type Running, execScript } from './host.js';
import { Janitor } from './janitor.js';
import { type ShellLimits, limitsOf, watchMemory } from './local-limits.js';
import { LocalProcess } from './local-process.js';
import { type Scratch, makeScratch, removeFolder } from './scratch.js';
import { watchRoom } from './shortage.js';
import { toWritable } from '../../file-bytes.js';

/** Beyond this many files, starting `rm` is quicker than removing them from here. */
const MANY_FILES = 100;

/** Every launch's folder has a path this long, since where a system's memory runs out depends on all that it has read. */
const PATH_LENGTH = 64;

/** What is set up at the first launch. */
interface Site {
  scratch: Scratch;
  janitor: Janitor;
  limits: ShellLimits;
  stopWatching?: () => void;
}

export class LocalHost implements Host {
  private readonly running = new Set<LocalProcess>();
  private site: Site | undefined;
  private closing: Promise<void> | undefined;
  private name = 'process';
  private launches = 0;

  constructor(private readonly shell = '/bin/sh') {}

  async find(program: string): Promise<string> {
    const path = which.sync(program, { nothrow: true });
    this.name = basename(program);
    if (path !== null) return resolve(path);
    throw new Unavailable('find', `${program} ${program.includes('/') ? 'is not a program' : 'is not on PATH'}`);
  }

  async followLinks(path: string): Promise<string> {
    return realpathSync(path);
  }

  async launch(plan: (folder: string) => Launch): Promise<Running> {
    if (this.closing) throw new Unavailable('start', 'the connection is closed');
    const site = (this.site ??= this.open());
    const { scratch, janitor } = site;
    const { boundsMemory, fileBytes, ...machine } = site.limits;
    const number = String(this.launches++).padStart(scratch.isKept ? 0 : PATH_LENGTH - scratch.path.length - 1, '0');
    const folder = join(scratch.path, number);
    const launch = plan(folder);
    if (!boundsMemory) site.stopWatching ??= watchMemory(() => [...this.running].flatMap(({ group }) => group ?? []));
    const script = execScript(folder, launch, machine);
    try {
      mkdirSync(folder);
      for (const name of launch.folders) mkdirSync(join(folder, name));
      for (const [name, text] of launch.files) writeFileSync(`${folder}/${name}`, toWritable(text));
      if (scratch.isKept) writeFileSync(join(folder, 'start.sh'), `${script}\n`);
      const started: LocalProcess = new LocalProcess(
        [this.shell, '-c', script],
        folder,
        janitor,
        watchRoom(folder, fileBytes),
        () => {
          this.running.delete(started);
          if (scratch.isKept) return;
          if (launch.files.size > MANY_FILES) janitor.tell('remove', number);
          else removeFolder(folder);
        },
      );
      this.running.add(started);
      return started;
    } catch (error) {
      throw new Unavailable('start', `cannot fill the scratch folder: ${(error as Error).message}`);
    }
  }

  close(): Promise<void> {
    return (this.closing ??= this.clearUp());
  }

  private open(): Site {
    const scratch = makeScratch(this.name);
    process.on('exit', this.clearUpNow);
    return { scratch, janitor: new Janitor(this.shell, scratch), limits: limitsOf(this.shell, scratch.path) };
  }

  private async clearUp(): Promise<void> {
    await Promise.all([...this.running].map((process) => process.dispose()));
    await this.site?.janitor.dismiss();
    this.clearUpNow();
  }

  private readonly clearUpNow = (): void => {
    process.off('exit', this.clearUpNow);
    for (const each of this.running) each.kill();
    this.site?.stopWatching?.();
    if (this.site?.scratch.isKept === false) removeFolder(this.site.scratch.path);
  };
}
