import type { Dialect } from '../../adapters/adapter.js';
import { authorityOf } from '../../harness/cases/saved-case.js';
import { thrownIn } from '../../harness/results/dialects.js';
import { groupByEach } from '../../harness/results/group-by.js';
import type { Cell } from '../../harness/results/rows.js';
import type { Edition } from '../../harness/standard/editions.js';
import { DIALECT_VOCABULARIES } from '../../harness/standard/vocabulary/index.js';
import { isoVocabulary } from '../../harness/standard/vocabulary/iso.js';
import { type Slot, SLOTS } from '../../harness/standard/vocabulary/vocabulary.js';
import { classOf } from '../../terms/error-term.js';
import { Compound, type Term } from '../../terms/term.js';
import { rulesOf } from './scores.js';

/** The results that share something, such as a rule or a word. */
export interface Group {
  name: string;
  cells: Cell[];
}

/** One list of a manual beside what was thrown. `undocumented` is empty where the manual gives no list. */
export interface WordList {
  slot: Slot | 'class';
  listed: boolean;
  confirmed: Group[];
  undocumented: Group[];
  unseen: string[];
}

/** How one implementation throws. */
export interface Profile {
  /** The deviations in ISO cases. */
  rules: Group[];
  /** The shapes of the second argument of error/2. */
  contexts: Group[];
  source: string;
  vocabulary: WordList[];
}

const SLOT_NAMES = [...new Set(Object.values(SLOTS).flat())];

/** Commonest first. */
function grouped<Item extends { cell: Cell }>(items: Item[], namesOf: (item: Item) => string[]): Group[] {
  return [...groupByEach(items, namesOf)]
    .map(([name, alike]) => ({ name, cells: alike.map(({ cell }) => cell) }))
    .sort((a, b) => b.cells.length - a.cells.length);
}

function wordsIn(formal: Term, slot: WordList['slot']): string[] {
  const indicator = classOf(formal);
  if (indicator === undefined) return [];
  if (slot === 'class') return [indicator];
  const word = formal instanceof Compound ? formal.args[SLOTS[indicator]?.indexOf(slot) ?? -1] : undefined;
  return typeof word === 'string' ? [word] : [];
}

/** An implementation with no dialect is held against the standard's own lists. */
export function profileOf(cells: Cell[], dialect: Dialect | undefined, standard: Edition): Profile {
  const errors = thrownIn(cells).filter(({ formal }) => formal !== undefined);
  const manual = dialect ? DIALECT_VOCABULARIES[dialect] : isoVocabulary(standard);
  const vocabulary = (['class', ...SLOT_NAMES] as const).map((slot): WordList => {
    const documented = slot === 'class' ? manual.classes : manual.words[slot];
    const seen = grouped(errors, ({ formal }) => wordsIn(formal!, slot));
    const isDocumented = ({ name }: Group): boolean => documented?.includes(name) ?? true;
    return {
      slot,
      listed: documented !== undefined,
      confirmed: seen.filter(isDocumented),
      undocumented: seen.filter((group) => !isDocumented(group)),
      unseen: (documented ?? []).filter((word) => !seen.some(({ name }) => name === word)),
    };
  });
  const isoCells = cells.filter(({ testCase }) => authorityOf(testCase) === 'iso').map((cell) => ({ cell }));
  return {
    rules: grouped(isoCells, ({ cell }) => rulesOf(cell.result)),
    contexts: grouped(errors, ({ context }) => (context === undefined ? [] : [context])),
    source: manual.source,
    vocabulary,
  };
}
