import { loadCases } from '../harness/cases/load.js';
import { checkProject, hasFindings } from '../harness/check/check.js';
import { readProject } from '../harness/check/project.js';
import { renderCheckJson, renderCheckText } from '../reports/check.js';
import { type ConnectOptions, withTargetsOrRecord } from './connect.js';
import { interruption } from './interrupt.js';
import { print, terminalStyle } from './output.js';

interface CheckOptions extends ConnectOptions {
  format?: 'text' | 'json';
  library?: string[];
  timeout: number;
}

/** `catchball check`: Prolog files on every system. */
export async function check(paths: string[], options: CheckOptions): Promise<number> {
  const project = readProject(paths, options.library);
  const signal = interruption();
  try {
    const checked = await withTargetsOrRecord(options, async (targets, ids) =>
      checkProject(project, targets, ids, await loadCases(), { timeout: options.timeout, signal }),
    );
    await print(options.format === 'json' ? renderCheckJson(checked) : renderCheckText(checked, terminalStyle()));
    return checked.results.some(hasFindings) ? 1 : 0;
  } catch (error) {
    if (signal.aborted) return signal.reason as number;
    throw error;
  }
}
