import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from './input-error.js';

const MEGABYTE = 1024 * 1024;

const inputs = new Set<string>();

/** Reads a file of the user's, and notes it, so that no output can replace it. */
export function readBytes(path: string): Buffer {
  inputs.add(resolve(path));
  return readFileSync(path);
}

export function filesRead(): string[] {
  return [...inputs];
}

/** The operating system's words for a failed file operation, without the call and path that Node adds. */
export function systemCause(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export function readLimited(path: string, maxMegabytes: number, shownAs: string = path): Buffer {
  const refuse = (message: string): InputError => new InputError([{ file: shownAs, message }]);
  try {
    if (statSync(path).size <= maxMegabytes * MEGABYTE) return readBytes(path);
  } catch (error) {
    throw refuse(`cannot be read: ${systemCause(error)}`);
  }
  throw refuse(`the file is larger than the limit of ${maxMegabytes} MB`);
}

/** Reads a user's text file: UTF-8 or UTF-16, with or without a BOM. Line ends become `\n`. */
export function readText(path: string, maxMegabytes: number, shownAs: string = path): string {
  const refuse = (message: string, line?: number): InputError => new InputError([{ file: shownAs, line, message }]);
  const bytes = readLimited(path, maxMegabytes, shownAs);
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
    throw refuse(`this line has bytes that are not ${encoding.toUpperCase()}; save the file as UTF-8`, line);
  }
}

function detectEncoding([first, second]: Buffer): string {
  if (second === undefined) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
