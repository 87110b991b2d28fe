// What several sections draw.
import type { Cell } from '../../harness/results/rows.js';
import type { Score } from '../shared/scores.js';
import { type Html, html, viewLink } from './template.js';

export function roleTag({ role, implementation }: Score): Html | false {
  const tag = implementation.recorded ? 'recorded' : role;
  return tag !== 'system' && html` <span class="tag">${tag}</span>`;
}

export function cellLink({ testCase, implementation }: Cell): string {
  return viewLink({ case: testCase.id, on: implementation.id });
}

/** Sets the models' columns off from the systems'. */
export function columnHeads(scores: Score[]): Html[] {
  return scores.map(
    (score) =>
      html`<th scope="col" class="${score.implementation.model && 'model'}">
        ${score.implementation.id}${roleTag(score)}
      </th>`,
  );
}

export function facts(heads: string[], rows: Html[]): Html {
  return html`<table class="facts">
    <thead>
      <tr>
        ${heads.map((head) => html`<th scope="col">${head}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}
