export const EDITIONS = ['1995', 'cor1', 'cor2', 'cor3'] as const;

export type Edition = (typeof EDITIONS)[number];

export const LATEST_EDITION: Edition = 'cor3';

export function isInEdition(since: Edition | undefined, edition: Edition): boolean {
  return EDITIONS.indexOf(since ?? '1995') <= EDITIONS.indexOf(edition);
}
