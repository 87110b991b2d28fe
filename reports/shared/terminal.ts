import picocolors from 'picocolors';
import { plain } from './escape.js';

export interface TerminalStyle {
  colour: boolean;
  columns: number;
  /** The height, when it is a terminal. */
  rows?: number;
  /** It goes to a file, where nothing need fit a screen. */
  toFile?: boolean;
}

export type Colours = ReturnType<typeof picocolors.createColors>;

export function coloursFor(colour: boolean): Colours {
  return picocolors.createColors(colour);
}

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The columns that uncoloured text takes on a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

export function pad(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const space = ' '.repeat(Math.max(0, width - widthOf(text)));
  return align === 'left' ? text + space : space + text;
}

export function clip(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (widthOf(kept + character) >= width) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks at spaces; a word longer than the width keeps a line to itself. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** What the reader must not miss, escaped and wrapped. */
export function remarkLines(remarks: readonly string[], columns: number, { yellow }: Colours): string[] {
  return remarks.flatMap((remark) => wrap(plain(remark), columns).map(yellow));
}

/** Blocks of lines with a blank line between them. An empty block takes no room. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
