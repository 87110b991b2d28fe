// A valid text with one token added, dropped, replaced or moved, through read/1 or as a program.
import { OperatorTable } from '../../../terms/operators.js';
import { PrologSyntaxError, orSyntaxError, parseTerm } from '../../../terms/reader.js';
import { Var, compound } from '../../../terms/term.js';
import { formatAtom } from '../../../terms/writer.js';
import type { Expectation } from '../../cases/case.js';
import { type Draft, digestOf } from '../../cases/yaml/writer.js';
import { REFERENCE } from '../../run/bare-trials.js';
import { NEW_FILE } from '../../standard/arguments/fixtures.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import { type Candidate, rankOf } from '../candidate.js';
import { knownInAdvance } from '../conflicts.js';

interface Text {
  /** An opening such as `f(` is one, since a space there would make it two. */
  tokens: string[];
  hasBarOperator: boolean;
  isConsulted: boolean;
}

const BAR_OPERATOR = "op(1105, xfy, '|')";
const INFIX = words(String.raw`- - - + + * ^ = , ; :-`);
const PREFIX = words(String.raw`- \+`);
/** A bar has the most meanings: in a list, as an operator, and none as an atom. */
const STRAYS = words(String.raw`| | | | , , ( ) [ ] { } - * \+ :- a 1 X f(`);
const OPENINGS = words('( [ { f(');
const SYNTAX_ERROR = compound('error', compound('syntax_error', new Var()), new Var());
/** A program cannot share a trial, since its error would end the loading of the others. */
const ONE_CONSULTED_IN = 15;

const OPERATORS = [false, true].map((hasBar) => {
  const table = OperatorTable.standard();
  if (hasBar) table.define(1105, 'xfy', '|');
  return table;
});

function drawOperand(depth: number, random: Random): string[] {
  const leaf = (): string[] => [pick(['a', 'a', 'b', 'c', '1', 'X'], random)];
  const inner = (): string[] => (depth > 0 && random(3) === 0 ? drawOperands(depth - 1, random) : leaf());
  const forms = [
    ...[leaf, leaf, leaf, leaf],
    ...[() => ['[', ']'], () => ['[', ...inner(), ']'], () => ['[', ...leaf(), ']']],
    () => ['[', ...inner(), pick([',', '|'], random), ...inner(), ']'],
    () => ['(', ...inner(), ')'],
    () => ['{', ...inner(), '}'],
    () => ['f(', ...inner(), ...(random(2) === 0 ? [',', ...inner()] : []), ')'],
    () => [pick(PREFIX, random), ...leaf()],
  ];
  return pick(forms, random)();
}

function drawOperands(depth: number, random: Random): string[] {
  const more = Array.from({ length: random(4) }, () => [pick(INFIX, random), ...drawOperand(depth, random)]);
  return [...drawOperand(depth, random), ...more.flat()];
}

function spoil(tokens: string[], random: Random): string[] {
  // Readers go wrong most where they have just opened a bracket.
  const insides = tokens.flatMap((token, at) => (OPENINGS.includes(token) ? at + 1 : []));
  const at = insides.length > 0 && random(2) === 0 ? pick(insides, random) : random(tokens.length + 1);
  const stray = pick(STRAYS, random);
  const [added, replaced] = [tokens.toSpliced(at, 0, stray), tokens.toSpliced(at, 1, stray)];
  return pick(
    [
      added,
      added,
      replaced,
      replaced,
      tokens.toSpliced(at, 1),
      tokens.toSpliced(at, 2, ...tokens.slice(at, at + 2).reverse()),
    ],
    random,
  );
}

function read({ tokens, hasBarOperator }: Omit<Text, 'isConsulted'>): ReturnType<typeof parseTerm> | PrologSyntaxError {
  return orSyntaxError(() => parseTerm(`${tokens.join(' ')} .`, { operators: OPERATORS[Number(hasBarOperator)] }));
}

function traitOf(token: string, at: number, tokens: string[]): string[] {
  if (/^\w$/.test(token) || ')]}'.includes(token)) return [];
  if (token === '|' || token === ',' || OPENINGS.includes(token)) return [token];
  return [token === '-' && tokens[at + 1] === '1' ? 'negative number' : 'operator'];
}

function simplerTokens(tokens: string[]): string[][] {
  return tokens.flatMap((_, from) => [
    ...tokens
      .slice(from)
      .flatMap((__, more) => [tokens.toSpliced(from, more + 1), tokens.toSpliced(from, more + 1, 'a')]),
    ...tokens
      .slice(from + 1)
      .flatMap((token, more) =>
        ')]}'.includes(token) ? [tokens.toSpliced(from + 1 + more, 1).toSpliced(from, 1)] : [],
      ),
  ]);
}

function candidateOf(text: Text): Candidate {
  const { tokens, hasBarOperator, isConsulted } = text;
  const [spelt, parsed] = [tokens.join(' '), read(text)];
  const isValid = !(parsed instanceof PrologSyntaxError);
  const setUp = hasBarOperator ? BAR_OPERATOR : '';
  const withOperator = (goal: string): string => (hasBarOperator ? `${BAR_OPERATOR}, ${goal}` : goal);
  const program = `${hasBarOperator ? `:- ${BAR_OPERATOR}.\n` : ''}${isValid ? `t((${spelt}))` : spelt} .\n`;
  const given = isConsulted
    ? { goal: isValid ? 't(T)' : 'true', program }
    : { goal: withOperator('read(T)'), input: `${spelt} .\n` };
  const expected: Expectation = isValid
    ? { kind: 'answers', answers: [{ T: parsed.term }] }
    : isConsulted
      ? { kind: 'load_error' }
      : { kind: 'catch', pattern: SYNTAX_ERROR };
  const draft = (): Draft => ({
    id: `explore/tokens/${digestOf(given.goal, given.program, given.input)}`,
    ...given,
    expected: [expected],
    iso: '6.3',
    since: hasBarOperator ? 'cor2' : undefined,
    tags: [],
  });
  const viaFile =
    `open('${NEW_FILE}', write, _, [alias(sink)]), write(sink, ${formatAtom(`${spelt} .`)}), nl(sink), close(sink), ` +
    `open('${NEW_FILE}', read, _, [alias(source)]), read(source, T)`;
  const undo = `catch(close(source), _, true)${hasBarOperator ? ", catch(op(0, xfy, '|'), _, true)" : ''}`;
  return {
    ...{ family: 'tokens', subject: 'tokens', rank: rankOf('tokens'), setUp, names: ['T'], ...given },
    size: 2 * tokens.length + Number(hasBarOperator) + Number(isConsulted),
    traits: [...new Set(tokens.flatMap(traitOf)), isValid ? 'valid' : 'invalid', ...(isConsulted ? ['consulted'] : [])],
    basis: `The expectation is how ${REFERENCE} reads the text.`,
    ...knownInAdvance(draft),
    simpler: () =>
      [
        { hasBarOperator: false },
        { isConsulted: false },
        ...simplerTokens(tokens)
          .filter(({ length }) => length > 0)
          .map((other) => ({ tokens: other })),
      ].map((change) => candidateOf({ ...text, ...change })),
    ...(!isConsulted && {
      member: () => ({ goal: withOperator(viaFile), undo }),
    }),
  };
}

export function drawTokenCandidate(random: Random): Candidate {
  for (;;) {
    const valid = { tokens: drawOperands(1, random), hasBarOperator: false };
    const tokens = spoil(valid.tokens, random);
    if (read(valid) instanceof PrologSyntaxError || tokens.length === 0) continue;
    const hasBarOperator = tokens.includes('|') && random(3) > 0;
    return candidateOf({ tokens, hasBarOperator, isConsulted: random(ONE_CONSULTED_IN) === 0 });
  }
}
