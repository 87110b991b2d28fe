// What loads everywhere, and means something else on some system.
import { classOf, formalOf } from '../../terms/error-term.js';
import { type Term, Var, indicatorOf, isCompound } from '../../terms/term.js';
import type { Use } from '../../terms/text/outline.js';
import { mayUnify } from '../../terms/walk.js';
import { patternOrNothing, termText } from '../input/term-text.js';
import { endingOf } from '../judge/sameness.js';
import { lackOf } from '../results/differences.js';
import { everydayFirst } from '../results/everyday.js';
import { groupsOf } from '../results/group-by.js';
import { quotingOf } from '../results/quoting.js';
import type { Result } from '../results/results.js';
import { type Finding, type Project, type Statement, placeOfToken, quotesSetBy } from './project.js';
import type { RecordedCalls } from './record.js';
import type { Surveys } from './survey.js';

/** Its one answer shows what a system makes of double-quoted text. */
export const QUOTES_CASE = 'common_copy_term/double-quoted-text';

/** These take a text in any form. */
const TAKING_ANY_TEXT = ['format', 'debug', 'module', 'use_module', 'ensure_loaded', 'include'];

const FORMS = { codes: 'a list of codes', chars: 'a list of characters', atom: 'an atom', string: 'a string' };

function formOf({ outcome }: Result): string | undefined {
  const quoting = quotingOf(patternOrNothing(outcome?.answers?.[0]?.X ?? ''));
  return quoting && FORMS[quoting];
}

/** The first double-quoted text of a statement that is not a plain argument of format/2 or the like. */
function quotedIn({ passage: { tokens } }: Statement): string | undefined {
  return tokens.find(({ kind, depth }, at) => {
    if (kind !== 'double_quoted') return false;
    const opening = tokens.findLastIndex((token, index) => index < at && token.depth < depth);
    return !TAKING_ANY_TEXT.includes(tokens[opening - 1]?.text ?? '');
  })?.text;
}

/** `results` are those of the case `QUOTES_CASE`. */
export function notesOnQuotes({ units }: Project, results: readonly Result[]): Finding[] {
  const forms = groupsOf(results.filter(formOf), formOf);
  if (forms.length < 2) return [];
  const meanings = forms
    .map((alike) => `${formOf(alike[0]!)} on ${alike.map(({ impl }) => impl).join(', ')}`)
    .join('; ');
  const files = units.flatMap(({ members }) =>
    members.some(({ statements }) => statements.some(quotesSetBy)) ? [] : members,
  );
  return [...new Set(files)].flatMap(({ statements }) => {
    const first = statements.find((one) => quotedIn(one) !== undefined);
    const message = `double-quoted text is ${meanings}. To choose, add :- set_prolog_flag(double_quotes, codes).`;
    return first ? { ...placeOfToken(first, quotedIn(first)!), message } : [];
  });
}

export interface Caught {
  indicator: string;
  /** Of the calls of catch/3 around it, from the inside. */
  catchers: Term[];
  statement: Statement;
}

function catchersAround({ within }: Use): Term[] {
  if (within === undefined) return [];
  const { use, at } = within;
  return [...(isCompound(use.term, 'catch', 3) && at === 0 ? [use.term.args[1]] : []), ...catchersAround(use)];
}

/** The calls that stand alone in a catch/3 with a specific catcher. */
export function caughtIn(surveys: Surveys): Caught[] {
  return [...surveys].flatMap(([statement, { uses }]) =>
    uses
      .filter(({ role, within }) => role === 'goal' && within?.at === 0 && isCompound(within.use.term, 'catch', 3))
      .map((use) => ({ indicator: indicatorOf(use.term), catchers: catchersAround(use), statement }))
      .filter(({ catchers }) => catchers.every((one) => !(one instanceof Var)) && formalOf(catchers[0]!) !== undefined),
  );
}

/** A catcher takes what one system throws for a recorded goal, and not what another of `ids` throws for it. */
export function notesOnCatchers(caught: readonly Caught[], record: RecordedCalls, ids: readonly string[]): Finding[] {
  return caught.flatMap(({ indicator, catchers, statement }) => {
    const rows = record
      .rowsAbout(indicator)
      .filter(
        ({ testCase: { goal, program } }) => program === undefined && classOf(patternOrNothing(goal)) === indicator,
      )
      .sort((a, b) => everydayFirst(a.testCase, b.testCase));
    for (const { testCase, cells } of rows) {
      const thrown = cells.filter((cell): cell is Result => cell?.outcome?.kind === 'threw' && !lackOf(cell));
      const takes = (catcher: Term, { outcome }: Result): boolean =>
        mayUnify(catcher, patternOrNothing(outcome!.ball!) ?? new Var());
      const missed = thrown.filter(
        (cell) => ids.includes(cell.impl) && !catchers.some((catcher) => takes(catcher, cell)),
      );
      const taken = thrown.filter((cell) => takes(catchers[0]!, cell));
      if (missed.length === 0 || taken.length === 0) continue;
      const throws = missed.map(({ impl, outcome }) => `${impl} ${endingOf(outcome!, { contexts: false })}`).join('; ');
      const message = `the catcher ${termText(catchers[0]!)} takes the error of ${testCase.goal} on ${taken.map(({ impl }) => impl).join(', ')}, but in the recorded run ${throws}`;
      return { ...placeOfToken(statement, 'catch'), message };
    }
    return [];
  });
}
