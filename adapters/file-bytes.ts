// A file travels as a string, and must arrive as its own bytes.
import { isUtf8 } from 'node:buffer';
import type { Trial } from './adapter.js';

/** In a file that is not UTF-8, each byte from 128 up is a lone surrogate this much higher. */
const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff]+)/u;

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
}

export function toBytes(text: string): Buffer {
  return Buffer.concat(text.split(ESCAPED).map((piece, at) => Buffer.from(piece, at % 2 === 1 ? 'latin1' : 'utf8')));
}

/** What `writeFileSync` takes. It is much quicker with a string. */
export function toWritable(text: string): string | Buffer {
  return ESCAPED.test(text) ? toBytes(text) : text;
}

/** The characters that its author meant: from UTF-8, UTF-16 or else Latin-1, with no BOM and with `\n` for a line end. */
export function readable(text: string): string {
  const marked = text.startsWith('\udcff\udcfe')
    ? 'utf-16le'
    : text.startsWith('\udcfe\udcff')
      ? 'utf-16be'
      : undefined;
  const decoded = marked
    ? new TextDecoder(marked).decode(toBytes(text))
    : ESCAPED.test(text)
      ? toBytes(text).toString('latin1')
      : text;
  return decoded.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** For whatever takes a user's files as text. */
export function withReadableFiles<Loading extends Pick<Trial, 'load' | 'files'>>(trial: Loading): Loading {
  if (trial.load === undefined || trial.files === undefined) return trial;
  return {
    ...trial,
    files: Object.fromEntries(Object.entries(trial.files).map(([name, text]) => [name, readable(text)])),
  };
}
