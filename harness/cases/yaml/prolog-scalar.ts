import type { Node, Scalar } from 'yaml';
import { PrologSyntaxError, orSyntaxError } from '../../../terms/reader.js';
import { Compound, type Term, type Var } from '../../../terms/term.js';
import { scan } from '../../../terms/text/scan.js';
import { patternOrNothing, readPattern } from '../../input/term-text.js';
import { type YamlFile, asBlock } from '../../input/yaml-file.js';
import { STRING } from '../../../adapters/driver/stand-ins.js';

/** Prolog text from a scalar, refused where YAML has quietly changed what was written. */
export function prologText(file: YamlFile, node: Node, key: string): string {
  const scalar = file.scalar(node, key);
  const value = String(scalar.value);
  const [start = 0, end = 0] = scalar.range ?? [];
  const written = file.source.slice(start, end);
  const after = file.restOfLine(end);
  const refuse = (cause: string, meant: string): never => file.refuse(node, `${key}: ${cause}; ${asBlock(key, meant)}`);

  if (losesQuotes(scalar, key)) {
    const atom = `'${value}'`;
    refuse(`YAML drops the quotes of ${written}, so it is no longer that atom`, atom);
  }
  if (scalar.type === 'QUOTE_DOUBLE' && written.includes('\\') && eatsEscape(written, value)) {
    refuse('YAML reads the backslash inside double quotes before Prolog can', written.slice(1, -1));
  }
  if (scalar.type === 'PLAIN' && /^\s+#/.test(after) && (/^\s+#[-=<>\\/]/.test(after) || !parses(value))) {
    refuse('YAML takes " #" for the start of a comment', written + after);
  }
  if (scalar.type !== 'BLOCK_LITERAL' && written.includes('\n') && value.includes('%')) {
    const swallows = scan(value).some(({ text }) => text.startsWith('%') && !written.includes(text));
    if (swallows) refuse('YAML joins these lines, so the % comment swallows the next one', '...');
  }
  return value;
}

/** `'Oops'` would become a variable, `'1'` a number, and `'two words'` no term at all. */
function losesQuotes({ type, value }: Scalar, key: string): boolean {
  const text = String(value);
  if (type === 'QUOTE_DOUBLE') return ['catch', 'load_error'].includes(key) && /^\p{Lu}[\p{L}\p{N}_]*$/u.test(text);
  if (type !== 'QUOTE_SINGLE' || key === 'program') return false;
  if (/^(?:[\p{Lu}_][\p{L}\p{N}_]*|-?\d[\w.]*)$/u.test(text)) return true;
  return /^[\p{L}\p{N}_ ]*$/u.test(text) && (text !== text.trim() || !parses(text));
}

function eatsEscape(written: string, value: string): boolean {
  // `\/` and `\ ` are Prolog operators. A YAML writer uses the second at the start of a folded line.
  const escapes = written.replace(/\\\\|\n\s*\\ /g, '');
  if (/\\[/ _NLP]/.test(escapes)) return true;
  const hasRawControl = (text: string): boolean => /\p{Cc}/u.test(text.replaceAll('\\\n', ''));
  return scan(value).some(({ text }) => /^(?:0'|['"`])/.test(text) && hasRawControl(text));
}

const parses = (text: string): boolean => patternOrNothing(text) !== undefined;

export function prologTerm(
  file: YamlFile,
  node: Node,
  key: string,
  { variables, strings }: { variables?: Map<string, Var>; strings?: 'text' } = {},
): Term {
  const text = prologText(file, node, key);
  const read = orSyntaxError(() =>
    readPattern(text, variables, strings && ((content) => new Compound(STRING, [content]))),
  );
  if (!(read instanceof PrologSyntaxError)) return read.term;
  return file.refuse(
    node,
    `${key}: the pattern does not parse as ISO Prolog (${read.message}): ${text.trim().slice(0, 200)}`,
  );
}

/** The way out of a YAML syntax error on a line that holds Prolog. */
export function prologAdvice(line: string): string {
  const [, key, text] = /^[\s-]*(goal|catch|load_error|program|output|input|[A-Z]\w*):\s+(\S.*)/.exec(line) ?? [];
  return key === undefined ? '' : `. If this is Prolog text, ${asBlock(key, text!)}`;
}
