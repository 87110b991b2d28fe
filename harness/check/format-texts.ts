// The text of format/2,3, which not every system takes in every form.
import { EMPTY_LIST, LIST_CELL, isCompound } from '../../terms/term.js';
import { distinctBy, groupsOf } from '../results/group-by.js';
import { type Prober, isRefusal } from './probes.js';
import { type Finding, type Statement, placeOfToken, quotesSetBy } from './project.js';
import type { Scope, Surveys } from './survey.js';

interface Form {
  words: string;
  /** The directives and the text of a call that writes nothing. */
  directives: string[];
  text: string;
}

const AS_ATOM: Form = { words: 'an atom', directives: [], text: "'~a'" };

function inDoubleQuotes(statement: Statement, { statements }: Scope): Form {
  const setting = statements.findLast(
    (one) => one.file === statement.file && one.line < statement.line && quotesSetBy(one) !== undefined,
  );
  const flag = setting && quotesSetBy(setting);
  return {
    words: `double-quoted text${flag === undefined ? '' : ` when double_quotes is ${flag}`}`,
    directives: flag === undefined ? [] : [`set_prolog_flag(double_quotes, ${flag})`],
    text: '"~a"',
  };
}

/** The first call in each file with a form that the system refuses. The messages do not name the system. */
export async function refusedFormatTexts(
  prober: Prober,
  scope: Scope,
  surveys: Surveys,
  preamble: string[],
): Promise<Finding[]> {
  const calls = scope.calls.flatMap(({ indicator, statement }) =>
    (indicator === 'format/2' || indicator === 'format/3' ? surveys.get(statement)!.uses : []).flatMap(({ term }) => {
      const text = isCompound(term, 'format', 2)
        ? term.args[0]
        : isCompound(term, 'format', 3)
          ? term.args[1]
          : EMPTY_LIST;
      if (isCompound(text, LIST_CELL, 2)) return { statement, form: inDoubleQuotes(statement, scope) };
      return typeof text === 'string' && text !== EMPTY_LIST ? { statement, form: AS_ATOM } : [];
    }),
  );
  const refused = groupsOf(calls, ({ form }) => form.words).map(async (alike) => {
    const { words, directives, text } = alike[0]!.form;
    if (!isRefusal(await prober.callInFile([...preamble, ...directives], `format(${text}, [''])`))) return [];
    return distinctBy(alike, ({ statement }) => statement.file).map(({ statement }) => ({
      ...placeOfToken(statement, 'format'),
      message: `format/2,3 does not take ${words}`,
    }));
  });
  return (await Promise.all(refused)).flat();
}
