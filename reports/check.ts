import { type Check, type Missing, type SystemCheck, hasFindings } from '../harness/check/check.js';
import type { Finding, Place } from '../harness/check/project.js';
import { GRAMMAR_RULE } from '../harness/check/survey.js';
import { groupsOf } from '../harness/results/group-by.js';
import { counted } from './shared/counts.js';
import { json, logText, plain } from './shared/escape.js';
import { labelOf, recordedRemarks } from './shared/run-words.js';
import { type TerminalStyle, coloursFor, wrap } from './shared/terminal.js';

const MOST_PLACES = 5;

export function renderCheckJson(check: Check): string {
  return `${json(check)}\n`;
}

const placeInWords = ({ file, line }: Place): string => (line === null ? file : `${file}:${line}`);

function nameOf({ indicator, kind }: Missing): string {
  if (indicator === GRAMMAR_RULE) return 'grammar rules';
  return kind === undefined ? indicator : `the ${kind === 'evaluable' ? 'evaluable functor' : kind} ${indicator}`;
}

/** What is said of many lines of a file, once. Singleton variables stop nothing, so the first of them stands for all. */
function folded(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ file, message }: Finding): string => `${file} ${/singleton/i.test(message) || message}`;
  return groupsOf(findings, keyOf).map(([first, ...others]) => {
    const word = others.every(({ message }) => message === first!.message) ? 'also' : 'others at';
    const again = ` (${word} ${others.length === 1 ? 'line' : 'lines'} ${others.map(({ line }) => line).join(', ')})`;
    return others.length === 0 ? first! : { ...first!, message: first!.message + again };
  });
}

/** One line for all that one import brings into a file. */
function lackLines(missing: readonly Missing[]): (Place & { text: string })[] {
  return groupsOf(missing, (one) => (one.add ? `${one.file} ${one.add}` : one)).map((alike) => {
    const [{ file, line, add }] = alike as [Missing];
    const names = alike.map(nameOf).join(', ');
    return { file, line, text: add ? `for ${names}, add ${add}` : `lacks ${names}` };
  });
}

export function renderCheckText(check: Check, { colour, columns }: TerminalStyle): string {
  const { bold, dim, green, red, yellow } = coloursFor(colour);
  const remark = (text: string, indent = ''): string[] =>
    wrap(plain(text), columns - indent.length).map((line) => indent + dim(line));

  function systemLines(result: SystemCheck): string[] {
    const { impl, errors, warnings, missing, unknown, incomplete, recorded } = result;
    const counts = [
      ...(errors.length > 0 ? [counted(errors.length, 'error')] : []),
      ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
      ...(missing.length > 0 ? [`${missing.length} missing`] : []),
    ];
    const summary = hasFindings(result)
      ? counts.join(', ')
      : green(recorded || unknown.length > 0 ? 'nothing found' : 'loads, and lacks nothing');
    const line = (place: Place, text: string): string => `  ${plain(placeInWords(place))}: ${text}`;
    const why = recorded
      ? 'The recorded run does not show whether it has'
      : 'Not defined, unless the files make them as they load or run:';
    return [
      `${bold(plain(labelOf(check.implementations.find(({ id }) => id === impl)!)))}: ${summary}`,
      ...folded(errors).map((one) => line(one, `${red('error')}: ${plain(one.message)}`)),
      ...folded(warnings).map((one) => line(one, `${yellow('warning')}: ${plain(one.message)}`)),
      ...lackLines(missing).map((one) => line(one, plain(one.text))),
      ...(unknown.length > 0 ? remark(`${why} ${unknown.join(', ')}.`, '  ') : []),
      ...(incomplete ? remark('It stops at an error, and more may follow those above.', '  ') : []),
      '',
    ];
  }

  const { implementations, results, notes, unchecked, files } = check;
  const places = [
    ...unchecked.slice(0, MOST_PLACES).map(placeInWords),
    ...(unchecked.length > MOST_PLACES ? ['…'] : []),
  ];
  const remarks = [
    `Checked ${counted(files.length, 'file')}.${results.some(({ recorded }) => !recorded) ? ' Loading a file runs its directives.' : ''}`,
    ...(unchecked.length > 0
      ? [
          `The calls of ${counted(unchecked.length, 'clause')} that catchball cannot read are not checked: ${places.join(', ')}`,
        ]
      : []),
    ...recordedRemarks(implementations, true).map((text) => `${text} Nothing was loaded there.`),
  ];
  return logText([
    ...results.flatMap(systemLines),
    ...(notes.length > 0
      ? [
          bold('Loads, but means something else'),
          ...notes.map((note) => `  ${plain(`${placeInWords(note)}: ${note.message}`)}`),
          '',
        ]
      : []),
    ...remarks.flatMap((text) => remark(text)),
  ]);
}
