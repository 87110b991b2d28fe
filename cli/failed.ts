import { InputError } from '../harness/input/input-error.js';
import { readResults } from '../harness/results/results-file.js';
import { isFailure } from '../harness/results/results.js';

/** `--failed`: the cases that did not pass in a saved run. Its files and implementations stand where none are named. */
export function failedIn(
  file: string,
  paths: string[],
  given: { impl?: string[]; id?: string[] },
): { paths: string[]; impl: string[]; id: string[] } {
  const { cases, results, implementations } = readResults(file);
  // Another build is often tried on what failed in the last one.
  const named = given.impl?.filter((id) => implementations.some((each) => each.id === id)) ?? [];
  const failures = results
    .filter(isFailure)
    .filter(
      (result) => (named.length === 0 || named.includes(result.impl)) && (given.id?.includes(result.case) ?? true),
    );
  if (failures.length === 0) throw new InputError([{ file, message: 'no case is selected: none failed there' }]);
  const ids = new Set(failures.map((result) => result.case));
  const files = cases.flatMap((one) => (ids.has(one.id) && !one.packaged && one.file) || []);
  return {
    paths: paths.length > 0 ? paths : [...new Set(files)],
    impl: given.impl ?? [...new Set(failures.map(({ impl }) => impl))],
    id: [...ids],
  };
}
