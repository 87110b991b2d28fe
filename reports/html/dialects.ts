// The first screen: a field to look things up, and how each dialect throws.
import type { Results } from '../../harness/results/results.js';
import { counted, numeral } from '../shared/counts.js';
import { classLabel, type ClassRow, DIALECTS_TITLE, type DialectTable, dialectTable } from '../shared/dialect-table.js';
import { goalInWords } from '../shared/difference-words.js';
import { labelOf } from '../shared/run-words.js';
import type { Score } from '../shared/scores.js';
import { clip } from '../shared/terminal.js';
import { roleTag } from './parts.js';
import { type Html, html, viewLink } from './template.js';

const FIRST_ROWS = 7;
const MAX_GOAL = 70;

export function lookupSection(scores: Score[]): Html {
  const boxes = scores.map(
    (score) =>
      html`<label class="check"
        ><input type="checkbox" value="${score.implementation.id}" />
        ${score.implementation.id}${score.role !== 'system' && roleTag(score)}</label
      >`,
  );
  return html`<section id="lookup" tabindex="-1">
    <form autocomplete="off" role="search" aria-label="Look up">
      <div>
        <label for="find">Look up a predicate or an error</label>
        <input
          id="find"
          type="search"
          placeholder="delete_file/1, system_error/1"
          spellcheck="false"
          autocapitalize="off"
        />
      </div>
      ${
        boxes.length > 1 &&
        html`<fieldset id="systems">
          <legend>Pick systems to see where they differ</legend>
          ${boxes}
        </fieldset>`
      }
    </form>
    <div id="found"></div>
    <div id="differences"></div>
  </section>`;
}

function classLine({ name, isBare, cells, example, unseen }: ClassRow, { systems }: DialectTable): Html {
  const label = classLabel(name, isBare);
  const counts = cells.map((cell, at) => {
    const system = systems[at]!;
    if (!cell) return html`<td class="none"></td>`;
    return cell.thrown === 0
      ? html`<td data-label="${labelOf(system)}"><span class="word unseen">manual only</span></td>`
      : html`<td data-label="${labelOf(system)}">
          <a
            class="word undocumented"
            href="${viewLink({ impl: system.id, class: label })}"
            title="${counted(cell.thrown, 'case')}"
            >${numeral(cell.thrown)}</a
          >
        </td>`;
  });
  return html`<tr>
    <th scope="row"><code>${name}</code>${isBare && html` <small>not in error/2</small>`}</th>
    <td class="example">
      ${example && html`<a href="${viewLink({ case: example.testCase.id, on: example.implementation.id })}"><code>${clip(goalInWords(example.testCase), MAX_GOAL)}</code></a>`}
      ${unseen.map((words) => html`<small>${words}</small>`)}
    </td>
    ${counts}
  </tr>`;
}

function contextLine({ systems, contexts }: DialectTable): Html {
  const shapes = systems.map((system, at) => {
    const shape = contexts[at]![0]?.shape;
    const pieces = clip(shape ?? '', MAX_GOAL).split(/(?<=[(:,/])/);
    return shape === undefined
      ? html`<td class="none"></td>`
      : html`<td data-label="${labelOf(system)}"><code>${pieces.map((piece) => html`${piece}<wbr />`)}</code></td>`;
  });
  return html`<tr class="contexts">
    <th scope="row">Usual context</th>
    <td class="example"><small>The second argument of error/2</small></td>
    ${shapes}
  </tr>`;
}

export function dialectsSection(results: Results, scores: Score[]): Html | false {
  const dialects = dialectTable(results);
  const { systems, rows, contexts } = dialects;
  const heads = systems.map(
    (system) =>
      html`<th scope="col">
        ${system.id}${roleTag(scores.find(({ implementation }) => implementation === system)!)}
      </th>`,
  );
  const table = (lines: Html[]): Html =>
    html`<div class="scroll">
      <table class="dialects">
        <thead>
          <tr>
            <th scope="col">Class</th>
            <th scope="col" class="example">Example</th>
            ${heads}
          </tr>
        </thead>
        <tbody>
          ${lines}
        </tbody>
      </table>
    </div>`;
  const lines = rows.map((row) => classLine(row, dialects));
  const rest = lines.slice(FIRST_ROWS);
  return (
    (rows.length > 0 || contexts.some(({ length }) => length > 0)) &&
    html`<section id="dialects">
      <h2>${DIALECTS_TITLE}</h2>
      <p class="lede">${rows.length > 0 ? 'A figure is how many cases threw it.' : 'None was thrown.'}</p>
      ${table([...lines.slice(0, FIRST_ROWS), contextLine(dialects)])}
      ${
        rest.length > 0 &&
        html`<details>
          <summary>${counted(rest.length, 'more class', 'more classes')}</summary>
          ${table(rest)}
        </details>`
      }
    </section>`
  );
}
