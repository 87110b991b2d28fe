import { isAbsolute } from 'node:path';
import { type Lexeme, scanCode } from './scan.js';

// By the lenient scan, since a path such as ../lists is no term of the standard's syntax.

export const IMPORTING = ['use_module', 'ensure_loaded', 'reexport', 'autoload'];
export const LOADING = [...IMPORTING, 'consult', 'reconsult', 'load_files'];
const LOADERS = new Set([...LOADING, 'include']);

/** A file that a text names, by a relative path or as `library(Path)`. */
export interface Loaded {
  name: string;
  inLibrary: boolean;
}

/** What the first argument of a goal that loads names, or a directive that is a list. */
export function loadedBy(text: string): Loaded[] {
  const tokens = scanCode(text);
  return tokens
    .flatMap(({ text: word }, at) => {
      const next = tokens[at + 1]?.text;
      if (LOADERS.has(word) && next === '(') return namesFrom(tokens, at + 2);
      const beginsDirective = word === ':-' && (at === 0 || tokens[at - 1]!.text === '.');
      return beginsDirective && next === '[' ? namesFrom(tokens, at + 1) : [];
    })
    .filter(({ name }) => name !== '' && !isAbsolute(name) && !name.includes('\0'));
}

export function namesLoadedBy(text: string): string[] {
  return loadedBy(text).flatMap(({ name, inLibrary }) => (inLibrary ? [] : name));
}

/** `a`, `'b/c.pl'`, `../d/e`, `library(f/g)` or a list of those. Any other alias is the system's to find. */
function namesFrom(tokens: readonly Lexeme[], start: number): Loaded[] {
  const isList = tokens[start]?.text === '[';
  const names: Loaded[] = [{ name: '', inLibrary: false }];
  for (let [at, depth] = [start + Number(isList), 0]; at < tokens.length; at++) {
    const [{ text }, last] = [tokens[at]!, names.at(-1)!];
    if (text === '(') Object.assign(last, { inLibrary: depth++ === 0 && last.name === 'library', name: '' });
    else if (depth > 0 && text === ')') depth--;
    else if (depth > 0 && !last.inLibrary) continue;
    else if (text === ',' && isList) names.push({ name: '', inLibrary: false });
    else if (',)]'.includes(text)) break;
    else if (text === ':') last.name = '';
    else last.name += /^['"]/.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
  }
  return names;
}
