import { isAbsolute } from 'node:path';
import { type Lexeme, isComment, scan } from './scan.js';

// By the lenient scan, since a path such as ../lists is no term of the standard's syntax.

const LOADERS = new Set('include ensure_loaded consult reconsult use_module load_files reexport autoload'.split(' '));

/** The relative names in the first argument of a goal that loads, or in a directive that is a list. */
export function namesLoadedBy(text: string): string[] {
  const tokens = scan(text).filter((token) => !isComment(token));
  return tokens
    .flatMap(({ text: word }, at) => {
      const next = tokens[at + 1]?.text;
      if (LOADERS.has(word) && next === '(') return namesFrom(tokens, at + 2);
      const beginsDirective = word === ':-' && (at === 0 || tokens[at - 1]!.text === '.');
      return beginsDirective && next === '[' ? namesFrom(tokens, at + 1) : [];
    })
    .filter((name) => name !== '' && !isAbsolute(name) && !name.includes('\0'));
}

/** `a`, `'b/c.pl'`, `../d/e` or a list of those. An alias such as `library(lists)` is the system's to find. */
function namesFrom(tokens: readonly Lexeme[], start: number): string[] {
  const isList = tokens[start]?.text === '[';
  const names = [''];
  for (let [at, depth] = [start + Number(isList), 0]; at < tokens.length; at++) {
    const { text } = tokens[at]!;
    if (text === '(') [depth, names[names.length - 1]] = [depth + 1, ''];
    else if (depth > 0) depth -= Number(text === ')');
    else if (text === ',' && isList) names.push('');
    else if (',)]'.includes(text)) break;
    else if (text === ':') names[names.length - 1] = '';
    else names[names.length - 1] += /^['"]/.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
  }
  return names;
}
