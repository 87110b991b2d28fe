import { createHash } from 'node:crypto';

/** So many hexadecimal digits that stand for a text. Ids and saved files hold them, so they must never change. */
export function shortDigest(text: string, digits: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, digits);
}
