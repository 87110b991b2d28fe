import { posix } from 'node:path';
import { splitClauses } from '../../../../terms/text/clauses.js';
import type { Trial } from '../../../adapter.js';
import { directivesFor } from '../../bare.js';
import { scryerNative } from '../index.js';

/** A text to consult, in place of a file. */
export interface Source {
  name?: string;
  text: string;
}

function moduleOf(text: string): string | undefined {
  const [first] = splitClauses(text).map(({ passage }) => passage);
  return first?.isDirective('module') ? first.slice(3, 4).text : undefined;
}

/** A module that came from a text is imported as a library is. */
const asLibrary = (module: string): string => `library(${module})`;
const importing = (module: string): Source => ({ text: `:- use_module(${asLibrary(module)}).` });

/**
 * The texts that stand for a trial's part, `load` and program, in order. A module file that one of them uses comes
 * before it. An include/1 or ensure_loaded/1 stays as it is, since Scryer has neither directive.
 */
export function sourcesOf({ parts, load = [], files = {}, program }: Trial): Source[] {
  const sources = directivesFor({ parts }, scryerNative.bare).map((directive): Source => ({
    text: `:- ${directive}.`,
  }));
  const added = new Set<string | undefined>();

  function add(name: string | undefined, text: string): void {
    if (added.has(name)) return;
    added.add(name);
    let [linked, copied] = ['', 0];
    for (const { passage } of splitClauses(text)) {
      if (!passage.isDirective('use_module')) continue;
      const end = passage.tokens.findIndex(({ kind }) => kind === ',' || kind === ')');
      const file = passage.slice(3, end);
      const path = posix.join(posix.dirname(name ?? '.'), file.tokens.map((token) => token.text).join(''));
      const found = [path, `${path}.pl`].find((each) => Object.hasOwn(files, each));
      const module = found && moduleOf(files[found]!);
      if (!module) continue;
      add(found, files[found]!);
      linked += text.slice(copied, file.tokens[0]!.start) + asLibrary(module);
      copied = file.tokens.at(-1)!.end;
    }
    sources.push({ name, text: linked + text.slice(copied) });
  }

  for (const [name, text] of [...load.map((name) => [name, files[name]]), [undefined, program]]) {
    if (text === undefined) continue;
    add(name, text);
    const module = moduleOf(text);
    if (module !== undefined) sources.push(importing(module));
  }
  return sources;
}
