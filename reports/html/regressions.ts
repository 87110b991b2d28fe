import { isRegression, type Results } from '../../harness/results/results.js';
import { type Cell, cellsOf } from '../../harness/results/rows.js';
import { numeral } from '../shared/counts.js';
import { baselineInWords } from '../shared/result-words.js';
import { labelOf } from '../shared/run-words.js';
import { clip } from '../shared/terminal.js';
import { cellLink, facts } from './parts.js';
import { type Html, html } from './template.js';

const MAX_LISTED = 50;
const MAX_WORDS = 200;

function line(cell: Cell): Html {
  return html`<tr>
    <th scope="row"><a href="${cellLink(cell)}">${cell.testCase.id}</a></th>
    <td>${labelOf(cell.implementation)}</td>
    <td>${clip(baselineInWords(cell.result)!, MAX_WORDS)}</td>
  </tr>`;
}

export function regressionsSection(results: Results): Html | false {
  const cells = cellsOf(results).filter(({ result }) => isRegression(result));
  const rest = cells.length - MAX_LISTED;
  return (
    cells.length > 0 &&
    html`<section id="regressions">
      <h2>Worse than the baseline</h2>
      ${facts(['Case', 'Implementation', 'Standing'], cells.slice(0, MAX_LISTED).map(line))}
      ${rest > 0 && html`<p>The <a href="#cases">table of cases</a> has the other ${numeral(rest)}.</p>`}
    </section>`
  );
}
