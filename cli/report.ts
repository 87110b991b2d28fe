import { InputError } from '../harness/input/input-error.js';
import { differencesAmong } from '../harness/results/differences.js';
import { splitVersions } from '../harness/results/history.js';
import { SavedRun } from '../harness/results/merge.js';
import { readResults } from '../harness/results/results-file.js';
import { onlyOn } from '../harness/results/results.js';
import { rowsOf } from '../harness/results/rows.js';
import { type Format, parseFormats, refuseInputs, writeReports } from './output.js';

const WITH_HISTORY: readonly Format[] = ['html', 'markdown', 'text'];

function picked(runs: SavedRun[], ids: string[]): SavedRun[] {
  const known = [...new Set(runs.flatMap(({ results }) => results.implementations.map(({ id }) => id)))];
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new InputError(`--impl ${unknown}: the results have only ${known.join(', ')}`);
  return runs.flatMap(({ file, results }) => {
    const kept = [...new Set(ids)].flatMap((id) => results.implementations.filter((each) => each.id === id));
    return kept.length > 0 ? { file, results: onlyOn(results, kept) } : [];
  });
}

/** `catchball report`: renders saved results, merged if there are several, with the history of a system's versions. */
export async function report(files: string[], options: { format: string[]; impl?: string[] }): Promise<number> {
  if (files.length === 0) throw new InputError('name at least one file of results');
  const requests = parseFormats(options.format.length > 0 ? options.format : ['text']);
  const runs = files.map((file) => ({ file, results: readResults(file) }));
  const { latest, earlier } = splitVersions(options.impl ? picked(runs, options.impl) : runs);
  if (options.impl && latest.implementations.length > 1) {
    latest.differences = differencesAmong(rowsOf(latest), [...latest.implementations.keys()]);
  }
  // The merged JSON holds all that its parts did.
  refuseInputs(requests.filter(({ format, file }) => options.impl || format !== 'json' || file === undefined));
  const unfit = requests.find(({ format }) => !WITH_HISTORY.includes(format));
  if (unfit && earlier.length > 0) {
    const { id } = earlier[0]!.implementations[0]!;
    throw new InputError(
      `the files hold several versions of ${id}, which cannot be merged into one ${unfit.format} report; ${WITH_HISTORY.join(', ')} show their history, and \`catchball diff\` compares two`,
    );
  }
  await writeReports(latest, requests, earlier);
  return 0;
}
