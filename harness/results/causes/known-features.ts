// The features of the packaged corpus as the build found them. Parsing every case would add a fifth to a run.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../../adapters/own-package.js';
import type { SavedCase } from '../../cases/saved-case.js';
import { type Feature, isAbout, readFeatures } from './features.js';

export const FEATURES_FILE = packagePath('dist', 'features.json');

interface Packed {
  features: Feature[];
  /** By id: the checksum of the case, then the places of its features in that list. */
  cases: Record<string, number[]>;
}

/** Saved results can hold a case as another release had it. */
function checksumOf({ goal, program, input, files, expected }: SavedCase): number {
  const text = JSON.stringify([goal, program, input, files, expected]);
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return sum;
}

export function packFeatures(cases: readonly SavedCase[]): string {
  const places = new Map<Feature, number>();
  const placeOf = (feature: Feature): number => places.get(feature) ?? places.set(feature, places.size).size - 1;
  const rows = cases.map((one) => [one.id, [checksumOf(one), ...[...readFeatures(one)].map(placeOf)]] as const);
  return JSON.stringify({
    features: [...places.keys()],
    cases: Object.fromEntries(rows.map(([id, row]) => [id, [...row]])),
  } satisfies Packed);
}

function readPacked(): Packed {
  try {
    return JSON.parse(readFileSync(FEATURES_FILE, 'utf8')) as Packed;
  } catch {
    return { features: [], cases: {} };
  }
}

let packed: Packed | undefined;
const known = new WeakMap<SavedCase, ReadonlySet<Feature>>();

export function featuresOf(testCase: SavedCase): ReadonlySet<Feature> {
  if (!known.has(testCase)) {
    const row = testCase.packaged ? (packed ??= readPacked()).cases[testCase.id] : undefined;
    const isSame = row !== undefined && row[0] === checksumOf(testCase);
    known.set(testCase, isSame ? new Set(row.slice(1).map((at) => packed!.features[at]!)) : readFeatures(testCase));
  }
  return known.get(testCase)!;
}

/** The subject or topic of a case. */
export function aboutCase(testCase: SavedCase): Feature | undefined {
  return [...featuresOf(testCase)].find(isAbout);
}
