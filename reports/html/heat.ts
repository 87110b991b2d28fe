import type { Row } from '../../harness/results/rows.js';
import { counted } from '../shared/counts.js';
import { type Subclause } from '../shared/row-groups.js';
import { labelOf } from '../shared/run-words.js';
import { fraction, judged, type Score, tally, tallyInWords } from '../shared/scores.js';
import { NO_SUBCLAUSE } from './data.js';
import { columnHeads } from './parts.js';
import { type Html, html, viewLink } from './template.js';

/** The least share of passes for each shade of the heat map, from lightest to darkest. */
const SHADES = [
  { from: 1, label: 'all' },
  { from: 0.9, label: '90% or more' },
  { from: 0.75, label: '75%' },
  { from: 0.5, label: '50%' },
  { from: 0, label: 'under 50%' },
];

function heatCell({ implementation, column }: Score, part: string, rows: Row[]): Html {
  const counts = tally(rows.map(({ cells }) => cells[column]));
  const model = implementation.model && ' model';
  const words = `${labelOf(implementation)}: ${tallyInWords(counts)}`;
  if (judged(counts) === 0) return html`<td class="unrun${model}" title="${words}">not run</td>`;
  const shade = SHADES.findIndex(({ from }) => counts.pass / judged(counts) >= from);
  const view = viewLink({ part, impl: implementation.id, verdict: 'judged' });
  return html`<td class="shade-${shade}${model}"><a href="${view}" title="${words}">${fraction(counts)}</a></td>`;
}

export function heatSection(subclauses: Subclause[], scores: Score[]): Html | false {
  const lines = subclauses.map(({ number, title, rows }) => {
    const part = number || NO_SUBCLAUSE;
    return html`<tr>
      <th scope="row">
        <a href="${viewLink({ part })}" title="${counted(rows.length, 'case')}"
          ><span class="number">${number}</span> <span class="title">${title}</span></a
        >
      </th>
      ${scores.map((score) => heatCell(score, part, rows))}
    </tr>`;
  });
  return (
    lines.length > 0 &&
    html`<section id="subclauses">
      <h2>By subclause</h2>
      <p class="lede">Cases passed out of cases run. Choose a cell to see the cases behind it.</p>
      <div class="scroll">
        <table class="heat" data-grid>
          <thead>
            <tr>
              <th scope="col">Subclause</th>
              ${columnHeads(scores)}
            </tr>
          </thead>
          <tbody>
            ${lines}
          </tbody>
        </table>
      </div>
      <p class="legend">
        Passed: ${SHADES.map(({ label }, shade) => html`<span class="swatch shade-${shade}">${label}</span>`)}
      </p>
    </section>`
  );
}
