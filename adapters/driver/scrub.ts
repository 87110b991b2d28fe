import { PROGRAM_STEM } from './job.js';

const PROGRAM_PATH = new RegExp(`<case>/${PROGRAM_STEM}_*\\.pl`, 'g');
const PROGRAM_NAME = new RegExp(`<case>\\.pl|\\b${PROGRAM_STEM}_*\\.pl`, 'g');
const MESSAGE_LENGTH = 1000;

const VARIABLE = /\b_G?\d+\b/g;

/**
 * Takes the scratch path, the driver's secret and addresses out of text, so that two runs can be compared.
 * Addresses are numbered by first appearance, so make one scrubber for each job.
 */
export function scrubber(folder: string, secret: string, pattern: RegExp = /(?!)/g): (text: string) => string {
  const addresses: string[] = [];
  const numbered = (address: string): string => {
    if (!addresses.includes(address)) addresses.push(address);
    return String(addresses.indexOf(address));
  };
  return (text) =>
    replaceWithSuffix(replaceWithSuffix(text, folder, /^\/\d+/, '<case>'), secret, /^_\w+/, 'catchball')
      .replace(PROGRAM_PATH, '<case>.pl')
      .replace(pattern, numbered);
}

/** A system's scrubbed words, with each file under the name that the case knows it by. */
export function tidyMessage(text: string): string {
  const named = text.replace(PROGRAM_NAME, 'program').replaceAll('<case>.goal', 'goal').replaceAll('<case>/', '');
  // A variable's number is an address, which differs from run to run.
  const variables = [...new Set(named.match(VARIABLE))];
  const lines = named
    .replace(VARIABLE, (name) => `_${variables.indexOf(name) + 1}`)
    .split('\n')
    .filter((line) => line.trim() !== '');
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .slice(0, MESSAGE_LENGTH);
}

function replaceWithSuffix(text: string, sought: string, suffix: RegExp, replacement: string): string {
  if (!text.includes(sought)) return text;
  const pieces = text.split(sought);
  return pieces.map((piece, index) => (index === 0 ? piece : piece.replace(suffix, ''))).join(replacement);
}
