import { LIMITS } from '../../limits.js';

/** A process to start, and what it finds in its scratch folder. Paths are relative to that folder. */
export interface Launch {
  command: string[];
  /** Parents come before their children. */
  folders: string[];
  files: Map<string, string>;
  workingFolder: string;
  /** Standard output goes to the file `output` when true, and nowhere otherwise. */
  captureOutput: boolean;
  /** Standard error goes to the file `errors` when true. Otherwise only its end is kept, in `Exit`. */
  captureErrors: boolean;
  cpuSeconds: number;
  /** Added to its environment; one with no value is taken out. */
  env: Record<string, string | undefined>;
  /** Absolute folders that go first on its PATH. */
  helperFolders: string[];
}

export interface Exit {
  status?: number;
  signal?: string;
  /** The end of standard error. */
  errors: string;
}

/** What is new since the last poll. `output` holds at least all that was written before `replies`. */
export interface Progress {
  replies: Buffer;
  output: Buffer;
  /** The same for standard error, when it is captured. */
  errors?: Buffer;
  /** Set once the process has ended and nothing is left to read. */
  exit?: Exit;
  /** How long the process waited for a processor. */
  starvedMs?: number;
  /** What the machine ran out of, so that nothing here can be trusted. */
  shortage?: string;
}

export interface Running {
  /** Waits a moment, or until the process ends. */
  poll(): Promise<Progress>;
  /** Ends the process and its children, and removes the folder. */
  dispose(): Promise<void>;
}

/** Where processes run: this machine, or a container. */
export interface Host {
  /** The path to start a program by. Rejects with `Unavailable` when it is not there. */
  find(program: string): Promise<string>;
  /** Where a path from `find` leads when every link is followed. */
  followLinks?(path: string): Promise<string>;
  /** `plan` gets the absolute path of a new, empty folder. Launches may overlap. */
  launch(plan: (folder: string) => Launch): Promise<Running>;
  /** Ends everything. What is running then reports an exit. */
  close(): Promise<void>;
}

export const REPLIES_FILE = 'replies';
export const OUTPUT_FILE = 'output';
export const ERRORS_FILE = 'errors';
export const KEPT_ERROR_BYTES = 4096;

/** What a launch must know of the machine. */
export interface Machine {
  /** The unit of `ulimit -f`. */
  blockBytes: number;
  /** One that has UTF-8, so that text and messages are the same whatever the user's language. */
  locale: string;
}

export const USUAL_MACHINE: Machine = { blockBytes: 512, locale: 'C.UTF-8' };

/** Words that start a command with a file as its standard input. It comes through a pipe, since a file can be rewound. */
export function fedFrom(file: string, pipe: string): string[] {
  return ['/bin/sh', '-c', 'p=$1; shift; mkfifo "$p" && (cat "$0" >"$p" &) && exec "$@" <"$p"', file, pipe];
}

export function shellWord(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Shell commands that become the process: its limits, environment, folder and output files. */
export function execScript(folder: string, launch: Launch, { blockBytes, locale }: Machine = USUAL_MACHINE): string {
  const path = (name: string): string => shellWord(`${folder}/${name}`);
  const variables = Object.entries({
    LANG: locale,
    LC_ALL: locale,
    LANGUAGE: undefined,
    TMPDIR: folder,
    ...launch.env,
  });
  const output = launch.captureOutput ? path(OUTPUT_FILE) : '/dev/null';
  return [
    shellLimits(launch.cpuSeconds, blockBytes),
    ...variables.map(([name, value]) =>
      value === undefined ? `unset ${name}` : `export ${shellWord(`${name}=${value}`)}`,
    ),
    `export PATH=${[...launch.helperFolders.map(shellWord), '"$PATH"'].join(':')}`,
    `cd ${path(launch.workingFolder)} && exec ${launch.command.map(shellWord).join(' ')} >>${output}` +
      (launch.captureErrors ? ` 2>>${path(ERRORS_FILE)}` : ''),
  ].join('\n');
}

/** Shell commands that bound a process. The CPU limit ends a runaway that nothing else is left to end. */
function shellLimits(cpuSeconds: number, blockBytes: number): string {
  const limits = [
    '-c 0',
    `-f ${Math.ceil((LIMITS.fileMegabytes * 1024 * 1024) / blockBytes)}`,
    `-d ${LIMITS.memoryMegabytes * 1024}`,
    `-t ${cpuSeconds}`,
  ];
  return `{ ${limits.map((limit) => `ulimit ${limit}; `).join('')}} 2>/dev/null`;
}
