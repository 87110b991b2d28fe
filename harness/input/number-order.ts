/** A key that sorts 8.2 before 8.11, and the same in every locale. */
export function withPaddedNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}
