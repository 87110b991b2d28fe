// What the standard leaves open in a program's clauses.
import type { Trial } from '../../../adapters/adapter.js';
import { readable } from '../../../adapters/file-bytes.js';
import { type Term, argumentsOf, indicatorOf, isCompound, nameOf } from '../../../terms/term.js';
import { outlineOf } from '../../../terms/text/outline.js';
import { formatAtom } from '../../../terms/writer.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type OpenPoint, open } from '../../standard/open/points.js';
import { isStandardProcedure } from '../../standard/parts.js';
import type { Question } from '../question.js';

/** A goal of more branches than this would try some system's limits. */
const MOST_PREDICATES = 200;

export interface ProgramSurvey {
  openPoints: OpenPoint[];
  /** It succeeds on a system that has one of the program's predicates built in. */
  clashTrial?: Trial;
}

export function surveyProgram({ goal: asked, program, files = {} }: Question): ProgramSurvey {
  const outlines = [program, ...Object.values(files).map(readable)].map((text) => outlineOf({ program: text }));
  const directives = outlines.flatMap(({ uses }) =>
    uses.flatMap(({ role, term }) => (role === 'directive' ? term : [])),
  );
  const heads = outlines.flatMap(({ defines }) => defines.flatMap(({ head, isAsserted }) => (isAsserted ? [] : head)));
  const mayScatter = outlines.flatMap(({ declares }) => declares.filter((one) => one.declaration === 'discontiguous'));
  const runs = heads.map(indicatorOf).filter((indicator, at, all) => indicator !== all[at - 1]);
  const undeclared = runs.filter((run) => !mayScatter.some(({ indicator }) => indicator === run));
  const isScattered = new Set(undeclared).size < undeclared.length;
  const isFurther = (directive: Term): boolean =>
    !CATALOGUE.some((entry) => entry.kind === 'directive' && isCompound(directive, entry.name, entry.arity));

  const called = [...outlines, outlineOf({ goal: asked })].flatMap(({ uses }) => uses.map(({ term }) => term));
  const isQualified = [...heads, ...called].some((term) => isCompound(term, ':', 2));

  const own = [...new Map(heads.map((head) => [indicatorOf(head), head]))].filter(([key]) => !isStandardProcedure(key));
  const branches = own
    .slice(0, MOST_PREDICATES)
    .map(([, head]) => `functor(H, (${formatAtom(nameOf(head))}), ${argumentsOf(head).length})`);
  const goal = `( ${branches.join('\n; ')} ), catch((assertz((H :- fail)), fail), error(permission_error(_, _, _), _), true)`;
  return {
    openPoints: [
      ...open(isQualified, 'modules'),
      ...open(isScattered, 'scattered-clauses'),
      ...open(directives.some(isFurther), 'further-directives'),
      ...open(true, 'further-built-ins', 'all', ({ hasProgramsPredicate }) => hasProgramsPredicate),
    ],
    clashTrial: own.length > 0 ? { goal, solutions: 'first', captureOutput: false, timeoutMs: 10_000 } : undefined,
  };
}
