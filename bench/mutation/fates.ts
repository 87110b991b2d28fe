import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Fate, Job, Report } from '../mutation-runner.js';

/** A runner that dies was killed by the mutant in hand; another takes the rest. */
export async function fatesOf(job: Job): Promise<{ fates: Fate[]; cases: string[] }> {
  let cases: string[] = [];
  const fates: Fate[] = [];
  while (fates.length < job.mutants.length) {
    const runner = fork(new URL('../mutation-runner.ts', import.meta.url));
    let began = false;
    runner.on('message', (report: Report) => {
      if ('fate' in report) {
        if (fates.push(report) % 100 === 0) console.error(`${fates.length} tried`);
        return;
      }
      began = true;
      if (fates.length > 0) return;
      ({ cases } = report);
      console.log(`${cases.length} cases`);
      if (report.failing.length > 0)
        console.log(`Left out, since the unchanged engine fails them: ${report.failing.join(', ')}`);
    });
    runner.send({ ...job, mutants: job.mutants.slice(fates.length) });
    await once(runner, 'close');
    if (!began) throw new Error('the cases could not be run on the unchanged engine');
    if (fates.length < job.mutants.length) fates.push({ id: job.mutants[fates.length]!, fate: 'killed' });
  }
  return { fates, cases };
}
