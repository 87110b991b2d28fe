// Lengths and offsets count characters, however many bytes or UTF-16 units those take.
import type { Answer } from '../../../adapters/adapter.js';
import { classOf, formalOf } from '../../../terms/error-term.js';
import { type Term, list } from '../../../terms/term.js';
import { NEW_FILE } from '../../standard/arguments/fixtures.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import type { Candidate } from '../candidate.js';
import { lawCandidate, writtenAndRead } from './law.js';

/** A part of an atom, cut out at the places `from` and `to`. */
interface Cut {
  characters: string[];
  from: number;
  to: number;
}

interface Rule {
  name: string;
  iso: string;
  /** `A` is the atom, and `Front`, `Middle` and `Back` are its parts. */
  goal(cut: Cut): string;
  answers(cut: Cut): Answer[];
  usesFile?: boolean;
}

/** Of one to four bytes in UTF-8, with a letter and another sign of each length. */
const CHARACTERS = [...'abéÿ×λя€語𝔸😀'];
const CLASSES = [
  { trait: 'beyond ASCII', least: 0x80, plainest: 'é' },
  { trait: 'beyond Latin-1', least: 0x100, plainest: 'λ' },
  { trait: 'beyond 16 bits', least: 0x10000, plainest: '𝔸' },
];

const codeOf = (character: string): number => character.codePointAt(0)!;
const codesOf = (characters: string[]): Term => list(characters.map((one) => BigInt(codeOf(one))));
const places = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const slice = ({ characters }: Cut, from: number, to?: number): string => characters.slice(from, to).join('');
const offsets = ({ characters }: Cut, from: number, to: number): Answer => ({
  B: BigInt(from),
  L: BigInt(to - from),
  R: BigInt(characters.length - to),
});
const written = (options: string): string =>
  `open('${NEW_FILE}', write, W), write(W, A), close(W), open('${NEW_FILE}', read, R${options})`;

function reading(unit: 'char' | 'code'): Rule {
  const valueOf = (character: string): Term => (unit === 'char' ? character : BigInt(codeOf(character)));
  return {
    name: `peek_${unit}/2 and get_${unit}/2`,
    iso: '8.12',
    usesFile: true,
    goal: ({ characters }) =>
      `${written('')}, ${characters.map((_, at) => `peek_${unit}(R, P${at}), get_${unit}(R, G${at}), `).join('')}close(R)`,
    answers: ({ characters }) => [
      Object.fromEntries(characters.flatMap((one, at) => ['P', 'G'].map((name) => [name + at, valueOf(one)]))),
    ],
  };
}

const RULES: readonly Rule[] = [
  {
    name: 'atom_length/2',
    iso: '8.16.1',
    goal: () => 'atom_length(A, L)',
    answers: ({ characters }) => [{ L: BigInt(characters.length) }],
  },
  {
    name: 'atom_codes/2',
    iso: '8.16.5',
    goal: () => 'atom_codes(A, Cs)',
    answers: ({ characters }) => [{ Cs: codesOf(characters) }],
  },
  {
    name: 'atom_chars/2',
    iso: '8.16.4',
    goal: () => 'atom_chars(A, Cs), atom_chars(Again, Cs), Again == A',
    answers: ({ characters }) => [{ Cs: list(characters) }],
  },
  {
    name: 'char_code/2',
    iso: '8.16.6',
    goal: () => 'atom_chars(A, [C|_]), char_code(C, Code), char_code(Again, Code), Again == C',
    answers: ({ characters }) => [{ Code: BigInt(codeOf(characters[0]!)) }],
  },
  ...[
    { goal: () => 'atom_concat(Front, X, A)', answers: (cut: Cut) => [{ X: slice(cut, cut.from) }] },
    { goal: () => 'atom_concat(X, Back, A)', answers: (cut: Cut) => [{ X: slice(cut, 0, cut.to) }] },
    {
      goal: () => 'atom_concat(A, Back, X), atom_length(X, L)',
      answers: ({ characters, to }: Cut) => [{ L: BigInt(2 * characters.length - to) }],
    },
    {
      goal: () => 'atom_concat(X, Y, A)',
      answers: (cut: Cut) =>
        places(cut.characters.length + 1).map((at) => ({ X: slice(cut, 0, at), Y: slice(cut, at) })),
    },
  ].map((rule) => ({ ...rule, name: 'atom_concat/3', iso: '8.16.2' })),
  ...[
    {
      goal: ({ from, to }: Cut) => `sub_atom(A, ${from}, ${to - from}, R, X)`,
      answers: (cut: Cut) => [{ R: BigInt(cut.characters.length - cut.to), X: slice(cut, cut.from, cut.to) }],
    },
    {
      goal: ({ characters, from, to }: Cut) => `sub_atom(A, B, ${to - from}, ${characters.length - to}, X)`,
      answers: (cut: Cut) => [{ B: BigInt(cut.from), X: slice(cut, cut.from, cut.to) }],
    },
    {
      goal: () => 'sub_atom(A, B, L, R, Middle)',
      answers: (cut: Cut) =>
        places(cut.characters.length - (cut.to - cut.from) + 1)
          .filter((at) => slice(cut, at, at + cut.to - cut.from) === slice(cut, cut.from, cut.to))
          .map((at) => offsets(cut, at, at + cut.to - cut.from)),
    },
    {
      goal: ({ from }: Cut) => `sub_atom(A, ${from}, L, _, X)`,
      answers: (cut: Cut) =>
        places(cut.characters.length - cut.from + 1).map((length) => ({
          L: BigInt(length),
          X: slice(cut, cut.from, cut.from + length),
        })),
    },
  ].map((rule) => ({ ...rule, name: 'sub_atom/5', iso: '8.16.3' })),
  reading('char'),
  reading('code'),
  {
    name: 'writeq/2 and read/2',
    iso: '7.10.5',
    usesFile: true,
    goal: () => writtenAndRead('writeq', 'A', 'X'),
    answers: (cut) => [{ X: slice(cut, 0) }],
  },
];

/** `isQuoted`: the atoms stand in the text, and otherwise they are made from their codes. */
function textCandidate(rule: Rule, cut: Cut, isQuoted: boolean): Candidate {
  const { characters, from, to } = cut;
  const goal = rule.goal(cut);
  const atoms = { A: slice(cut, 0), Front: slice(cut, 0, from), Middle: slice(cut, from, to), Back: slice(cut, to) };
  const makers = Object.entries(atoms)
    .filter(([name]) => name === 'A' || goal.includes(name))
    .map(([name, atom]) => (isQuoted ? `${name} = '${atom}'` : `atom_codes(${name}, [${[...atom].map(codeOf)}])`));
  const classesOf = (character: string): typeof CLASSES => CLASSES.filter(({ least }) => codeOf(character) >= least);
  const traits = characters.flatMap(classesOf).map(({ trait }) => trait);
  const without = (at: number): Cut => ({
    characters: characters.toSpliced(at, 1),
    from: from - Number(at < from),
    to: to - Number(at < to),
  });
  const simplerCuts = (): Cut[] =>
    characters.flatMap((_, at) => [
      ...(characters.length > 1 ? [without(at)] : []),
      ...['a', ...CLASSES.map(({ plainest }) => plainest)].map((one) => ({
        ...cut,
        characters: characters.with(at, one),
      })),
    ]);
  return lawCandidate('text', {
    goal: [...makers, goal].join(', '),
    answers: rule.answers(cut),
    iso: rule.iso,
    requires: { characters: 'unicode', ...(rule.usesFile && { encoding: 'utf8' }) },
    basis: `Where characters are those of Unicode, each counts as one in ${rule.name}.`,
    size: 100 * (characters.length + traits.length) + 2 * RULES.indexOf(rule) + Number(isQuoted),
    // A system may stop at 16 bits, if it says so.
    excuses: (_, outcome) =>
      traits.includes(CLASSES.at(-1)!.trait) &&
      outcome.kind === 'threw' &&
      classOf(formalOf(outcome.ball)) === 'representation_error/1',
    // An atom whose very length is wrong explains whatever else goes wrong with it.
    traits: [...new Set(traits), ...(rule === RULES[0] ? [] : [rule.name]), ...(isQuoted ? ['quoted'] : [])],
    simpler: () => [
      ...simplerCuts().map((other) => textCandidate(rule, other, isQuoted)),
      ...RULES.slice(0, 2).map((other) => textCandidate(other, cut, isQuoted)),
      textCandidate(rule, cut, false),
    ],
  });
}

export function drawTextCandidate(random: Random): Candidate {
  const characters = Array.from({ length: 1 + random(4) }, () => pick(CHARACTERS, random));
  const from = random(characters.length);
  const to = from + random(characters.length - from + 1);
  return textCandidate(pick(RULES, random), { characters, from, to }, random(2) === 0);
}
