// Pieces of the sentences that people read.

/** Such as `a, b and c`. */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

export function onOneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

/** The first characters of a long text. One that takes two UTF-16 units is never split. */
export function abridged(text: string, most: number): string {
  const kept = [...text.slice(0, 2 * most)].slice(0, most).join('');
  return kept.length < text.length ? `${kept}…` : text;
}
