import { InputError } from '../harness/input/input-error.js';
import { splitVersions } from '../harness/results/history.js';
import { readResults } from '../harness/results/results-file.js';
import { type Format, parseFormats, refuseInputs, writeReports } from './output.js';

const WITH_HISTORY: readonly Format[] = ['html', 'markdown', 'text'];

/** `catchball report`: renders saved results, merged if there are several, with the history of a system's versions. */
export async function report(files: string[], options: { format: string[] }): Promise<number> {
  if (files.length === 0) throw new InputError('name at least one file of results');
  const requests = parseFormats(options.format.length > 0 ? options.format : ['text']);
  const { latest, earlier } = splitVersions(files.map((file) => ({ file, results: readResults(file) })));
  // The merged JSON holds all that its parts did.
  refuseInputs(requests.filter(({ format, file }) => format !== 'json' || file === undefined));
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
