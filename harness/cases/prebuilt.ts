// The packaged corpus as the build parsed it. Parsing its YAML would cost more than running it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { footprintOf, foreseeFootprint } from '../../adapters/driver/footprint.js';
import type { Footprint } from '../../adapters/driver/survey.js';
import { packagePath } from '../../adapters/own-package.js';
import { Compound, Var } from '../../terms/term.js';
import { inAscii } from '../input/unicode-escape.js';
import type { Case } from './case.js';

export const PREBUILT_FILE = packagePath('dist', 'corpus.json');

/** Of the files' contents, since packing a package does not keep their times. */
function digestOfFiles(paths: readonly string[]): string {
  const hash = createHash('sha1');
  for (const path of paths) hash.update(`\0${path.slice(packagePath().length)}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

/** A term that JSON cannot hold is an object with the key `$`. */
type Packed = { $: 'compound'; name: string; args: unknown[] } | { $: 'variable' | 'integer' | 'float'; text: string };

export function packCorpus(paths: readonly string[], cases: readonly Case[]): string {
  const footprints = cases.map((one) => footprintOf(one) ?? null);
  const text = JSON.stringify({ digest: digestOfFiles(paths), cases, footprints }, (_, value: unknown): unknown => {
    if (value instanceof Compound) return { $: 'compound', name: value.name, args: value.args } satisfies Packed;
    if (value instanceof Var) return { $: 'variable', text: String(value.age) } satisfies Packed;
    if (typeof value === 'bigint') return { $: 'integer', text: String(value) } satisfies Packed;
    return Object.is(value, -0) ? ({ $: 'float', text: '-0' } satisfies Packed) : value;
  });
  // ASCII is read and parsed much faster.
  return inAscii(text);
}

function unpack(value: unknown, variables: Map<string, Var>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const packed = value as Packed | { $: undefined };
  switch (packed.$) {
    case 'compound':
      return new Compound(packed.name, unpack(packed.args, variables) as Compound['args']);
    case 'variable':
      return variables.get(packed.text) ?? variables.set(packed.text, new Var()).get(packed.text);
    case 'integer':
      return BigInt(packed.text);
    case 'float':
      return Number(packed.text);
  }
  const members = value as Record<string, unknown>;
  for (const key in members) members[key] = unpack(members[key], variables);
  return value;
}

/** Undefined unless it was built from these files as they are now. */
export function readPrebuilt(paths: readonly string[]): Case[] | undefined {
  let saved: { digest: string; cases: Case[]; footprints: (Footprint | null)[] };
  try {
    saved = JSON.parse(readFileSync(PREBUILT_FILE, 'latin1')) as typeof saved;
    if (saved.digest !== digestOfFiles(paths)) return undefined;
  } catch {
    return undefined;
  }
  const variables = new Map<string, Var>();
  saved.cases.forEach((one, at) => {
    for (const terms of [one.expected, one.for, one.requires]) unpack(terms, variables);
    // A copy, since a program that uses the API may change a case.
    const { goal, program, input, files, load } = one;
    if (load === undefined) foreseeFootprint({ goal, program, input, files }, saved.footprints[at] ?? undefined);
  });
  return saved.cases;
}
