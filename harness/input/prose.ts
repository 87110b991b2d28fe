// Pieces of the sentences that people read.

/** Such as `a, b and c`. */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

export function onOneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}
