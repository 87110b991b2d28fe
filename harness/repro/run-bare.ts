import { posix } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { Unavailable } from '../../adapters/adapter.js';
import { scrubber } from '../../adapters/driver/scrub.js';
import { LIMITS } from '../../adapters/limits.js';
import type { Native } from '../../adapters/systems/registry.js';
import { environmentOf } from '../../adapters/systems/system.js';
import { launcherOf } from '../../adapters/transports/process/connection.js';
import { type Exit, type Host, fedFrom } from '../../adapters/transports/process/host.js';
import { CALLING, EXPECTED, type StandAlone } from './stand-alone.js';

/** What a stand-alone file printed, and how its process ended. */
export interface Transcript {
  output: string;
  errors: string;
  /** Absent when it had to be stopped. */
  exit?: Exit;
}

const FOLDER = '0';
const MOST_OUTPUT = 4 * LIMITS.outputBytes;

/** The program's arguments for running a stand-alone file. */
export function argumentsFor({ system: { bare } }: Native, { main, goal }: StandAlone): string[] {
  return bare.args.map((word) => word.replace(/\{file\}|\{goal\}/g, (hole) => (hole === '{file}' ? main : goal)));
}

/** What is added to the program's environment for a stand-alone file. */
export function variablesFor(
  { system: { env, libraryVariable } }: Native,
  { libraryFolder }: StandAlone,
): Record<string, string> {
  return { ...env, ...(libraryVariable && libraryFolder && { [libraryVariable]: libraryFolder }) };
}

/** A system's own program, with no driver and no shim, under the limits of a case. */
export class BareBinary {
  private isClosed = false;

  private constructor(
    readonly native: Native,
    private readonly host: Host,
    private readonly program: string,
    private readonly helperFolders: string[],
  ) {}

  /** Rejects with `Unavailable`. */
  static async open(native: Native): Promise<BareBinary> {
    const host = await native.openHost();
    try {
      const { program, helperFolders } = await launcherOf(native.system, host);
      return new BareBinary(native, host, program, helperFolders);
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.host.close();
  }

  /** The time limit starts when the file prints its first line. */
  async run(file: StandAlone, timeoutMs: number): Promise<Transcript> {
    if (this.isClosed) throw new Unavailable('start', 'the run was interrupted');
    const { standardInput } = file;
    const redirect = standardInput === undefined ? [] : fedFrom(standardInput, '../pipe');
    const files = new Map([...file.files].map(([name, text]) => [`${FOLDER}/${name}`, text]));
    let scratch = '';
    const running = await this.host.launch((folder) => {
      scratch = folder;
      return {
        command: [...redirect, this.program, ...argumentsFor(this.native, file)],
        folders: [...new Set([...files.keys()].flatMap(foldersOf))],
        files,
        workingFolder: FOLDER,
        captureOutput: true,
        captureErrors: true,
        cpuSeconds: Math.ceil(timeoutMs / 500) + 120,
        env: { ...environmentOf(this.native.system), ...variablesFor(this.native, file) },
        helperFolders: this.helperFolders,
      };
    });
    const [outputDecoder, errorDecoder] = [new StringDecoder(), new StringDecoder()];
    let [output, errors] = ['', ''];
    let deadline = performance.now() + LIMITS.startMs;
    const awaited = [EXPECTED, CALLING];
    try {
      for (;;) {
        const isOverdue = performance.now() > deadline;
        const { exit, ...progress } = await running.poll();
        output += outputDecoder.write(progress.output);
        errors = (errors + errorDecoder.write(progress.errors ?? Buffer.alloc(0))).slice(-MOST_OUTPUT);
        const isAtMark = awaited.length > 0 && output.includes(awaited[0]!);
        if (isAtMark) [deadline] = [performance.now() + timeoutMs, awaited.shift()];
        if (!exit && (isAtMark || !isOverdue) && output.length < MOST_OUTPUT) continue;
        const scrub = scrubber(scratch, '\0catchball', this.native.system.addresses);
        const said = (errors || (exit?.errors ?? '')).replace(this.native.system.bare.chatter ?? '', '');
        return { output: scrub(output), errors: scrub(said), exit };
      }
    } finally {
      await running.dispose();
    }
  }
}

function foldersOf(name: string): string[] {
  const parent = posix.dirname(name);
  return parent === '.' ? [] : [...foldersOf(parent), parent];
}
