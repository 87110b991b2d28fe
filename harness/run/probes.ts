// What `requires` can ask that no ISO flag tells. Each is found by running a goal.
import type { Answer, Connection, Trial, Unsupported } from '../../adapters/adapter.js';
import { trouble } from '../../adapters/driver/trouble.js';

interface Probe {
  trial: Pick<Trial, 'goal' | 'files'>;
  /** What `read` can give, besides `other`. */
  values: string[];
  read(answer: Answer): string;
  /** The value when the goal does not succeed; by default `other`. */
  otherwise?: string;
}

export const PROBES: Readonly<Record<string, Probe>> = {
  characters: {
    trial: { goal: "atom_length('é€', N)" },
    values: ['unicode', 'bytes'],
    read: ({ N }) => (N === 2n ? 'unicode' : N === 5n ? 'bytes' : 'other'),
  },
  encoding: {
    trial: {
      goal: "open('probe.txt', read, S), get_code(S, A), get_code(S, B), close(S)",
      files: { 'probe.txt': 'é€' },
    },
    values: ['utf8', 'bytes'],
    read: ({ A, B }) => (A === 0xe9n && B === 0x20acn ? 'utf8' : A === 0xc3n ? 'bytes' : 'other'),
  },
  // X is 2^-52, made without a long literal, which a faulty reader could spoil.
  floats: {
    trial: { goal: 'X is 1.0/4096/4096/4096/4096/16, 1.0 + X > 1.0, Y is 1.0 + X/2, Y =:= 1.0' },
    values: ['binary64'],
    read: () => 'binary64',
  },
  bitwise: {
    trial: { goal: 'M is 0 - 1, M /\\ 255 =:= 255, (M * 8) >> 1 =:= M * 4, \\(0) =:= M' },
    values: ['twos_complement'],
    read: () => 'twos_complement',
  },
  null_character: {
    trial: { goal: "\\+ \\+ (char_code(C, 0), C \\== '')" },
    values: ['true', 'false'],
    read: () => 'true',
    otherwise: 'false',
  },
};

/** A value, or why the probe gave none. */
export type Probed = Record<string, string | Unsupported>;

const NO_ANSWERS: Readonly<Record<string, string>> = {
  crashed: 'crashed',
  'timed-out': 'did not end',
  halted: 'halted',
};

const known = new WeakMap<Connection, Promise<Probed>>();

export function isProbed(flag: string): boolean {
  return Object.hasOwn(PROBES, flag);
}

export function probe(connection: Connection): Promise<Probed> {
  if (!known.has(connection)) known.set(connection, runProbes(connection));
  return known.get(connection)!;
}

async function runProbes(connection: Connection): Promise<Probed> {
  const probes = Object.entries(PROBES);
  const values: Probed = {};
  const trials = probes.map(([, { trial }]): Trial => ({
    ...trial,
    solutions: 'first',
    captureOutput: false,
    timeoutMs: 10_000,
  }));
  await connection.run(trials, 'warm', (index, outcome) => {
    const [flag, { read, otherwise = 'other' }] = probes[index]!;
    if (outcome.kind === 'unsupported') values[flag] = outcome;
    else if (outcome.kind === 'succeeded') values[flag] = read(outcome.answers[0]!);
    else if (Object.hasOwn(NO_ANSWERS, outcome.kind)) values[flag] = trouble(`its probe ${NO_ANSWERS[outcome.kind]}`);
    else values[flag] = otherwise;
  });
  return values;
}
