import { authorityOf, type SavedCase } from '../../harness/cases/saved-case.js';

export function placeOf({ file, line }: SavedCase): string {
  return file === '' ? '' : `${file}:${line}`;
}

/** Whose word a case tests, such as `ISO 8.16.1.3`. Nobody's, for a user's own. */
export function sourceOf(testCase: SavedCase): string | undefined {
  const authority = authorityOf(testCase);
  if (testCase.source !== undefined) return testCase.source;
  if (authority === 'dialect') return `${testCase.dialect} manual`;
  return authority === 'iso' || authority === 'own' ? testCase.iso && `ISO ${testCase.iso}` : `part ${authority}`;
}

/** What the goal needs around it, as label and text. */
export function settingOf({ load = [], program, input, files = {} }: SavedCase): [string, string][] {
  const setting = load.map((name): [string, string] => ['load', name]);
  if (program !== undefined) setting.push(['program', program.trimEnd()]);
  if (input !== undefined) setting.push(['input', JSON.stringify(input)]);
  for (const [name, text] of Object.entries(files)) setting.push(['file', `${name}: ${JSON.stringify(text)}`]);
  return setting;
}
