import type { Results } from '../../harness/results/results.js';
import { type Cell, cellsOf } from '../../harness/results/rows.js';
import { settingOf } from '../shared/case-words.js';
import { counted, numeral } from '../shared/counts.js';
import { contrastOf } from '../shared/expected-and-observed.js';
import type { Marked } from '../shared/marked-text.js';
import { type Group, type Profile, profileOf, type WordList } from '../shared/dialect-profile.js';
import { ruleInWords } from '../shared/result-words.js';
import { type Score, total } from '../shared/scores.js';
import { clip } from '../shared/terminal.js';
import { cellLink, facts, roleTag } from './parts.js';
import { type Html, html, viewLink } from './template.js';

const MAX_SHAPES = 5;
const MAX_WORDS = 40;
const MAX_EXAMPLE = 110;

const SLOT_TITLES: Readonly<Record<WordList['slot'], string>> = {
  class: 'Classes',
  type: 'Types',
  domain: 'Domains',
  object: 'Objects',
  operation: 'Operations',
  permission: 'Permission types',
  limit: 'Limits',
  evaluation: 'Evaluation errors',
};

/** The shortest goal of a group that stands alone, which is usually the clearest. */
function example({ cells }: Group, contrasted: boolean): Html {
  const size = ({ testCase }: Cell): number => testCase.goal.length + settingOf(testCase).length * MAX_EXAMPLE;
  const cell = cells.reduce((best, each) => (size(each) < size(best) ? each : best));
  const { testCase } = cell;
  const { expected, observed } = contrastOf(cell);
  const line = (label: string, words: Marked = []): Html =>
    html`<code class="outcome">${label}${clip(words.join(''), MAX_EXAMPLE)}</code>`;
  return html`<a href="${cellLink(cell)}"><code>${clip(testCase.goal || testCase.id, MAX_EXAMPLE)}</code></a>
    ${contrasted && expected.length > 0 && line('expected: ', expected.at(-1))}
    ${line(contrasted ? 'observed: ' : '', observed)}`;
}

function rulesTable({ rules }: Profile, impl: string): Html {
  if (rules.length === 0) return html`<p class="lede">None.</p>`;
  const rows = rules.map(
    (group) =>
      html`<tr>
        <th scope="row"><code>${group.name}</code><small>${ruleInWords(group.name)}</small></th>
        <td class="count">
          <a href="${viewLink({ part: 'iso', impl, rule: group.name })}">${counted(group.cells.length, 'case')}</a>
        </td>
        <td>${example(group, true)}</td>
      </tr>`,
  );
  return facts(['Rule', 'Seen in', 'Example'], rows);
}

function contextsTable({ contexts }: Profile): Html {
  if (contexts.length === 0) return html`<p class="lede">No error/2 term was thrown.</p>`;
  const rows = contexts.slice(0, MAX_SHAPES).map(
    (group) =>
      html`<tr>
        <th scope="row"><code>${clip(group.name, MAX_EXAMPLE)}</code></th>
        <td class="count">${counted(group.cells.length, 'ball')}</td>
        <td>${example(group, false)}</td>
      </tr>`,
  );
  const rarer = contexts.length - MAX_SHAPES;
  return html`${facts(['Shape', 'Seen in', 'Example'], rows)}
  ${rarer > 0 && html`<p class="legend">And ${counted(rarer, 'rarer shape')}.</p>`}`;
}

function seenWords(groups: Group[], kind: string): Html {
  const words = groups
    .slice(0, MAX_WORDS)
    .map(
      ({ name, cells }) =>
        html`<a class="word ${kind}" href="${cellLink(cells[0]!)}"
          >${clip(name, MAX_EXAMPLE)}&nbsp;<small>${numeral(cells.length)}</small></a
        > `,
    );
  return html`${words}${groups.length > MAX_WORDS && `and ${numeral(groups.length - MAX_WORDS)} more`}`;
}

function vocabularyTable({ vocabulary }: Profile): Html {
  const heads = ['Documented and thrown', 'Thrown, not documented', 'Documented, not seen'];
  const rows = vocabulary
    .filter(({ listed, confirmed }) => listed || confirmed.length > 0)
    .map(({ slot, listed, confirmed, undocumented, unseen }) => {
      const columns = [
        seenWords(confirmed, 'confirmed'),
        seenWords(undocumented, 'undocumented'),
        unseen.map((word) => html`<span class="word unseen">${word}</span> `),
      ];
      const cells = listed
        ? columns.map((words, at) => html`<td data-label="${heads[at]}">${words}</td>`)
        : html`<td colspan="3">
            <small>No list to compare with. Thrown:</small> ${seenWords(confirmed, 'unlisted')}
          </td>`;
      return html`<tr>
        <th scope="row">${SLOT_TITLES[slot]}</th>
        ${cells}
      </tr>`;
    });
  return html`<div class="vocabulary">${facts(['List', ...heads], rows)}</div>`;
}

export function profilesSection(results: Results, scores: Score[]): Html {
  const cells = cellsOf(results);
  const firstDialect = scores.find(({ implementation }) => implementation.dialect) ?? scores[0];
  const profiles = scores.map((score) => {
    const { implementation, column } = score;
    const own = cells.filter((cell) => cell.implementation === implementation);
    const profile = profileOf(own, implementation.dialect, results.standard);
    return html`<details class="profile" id="profile-${column}" ${score === firstDialect && 'open'}>
      <summary>
        <h3>${implementation.id}${roleTag(score)}</h3>
        <span class="version">${implementation.name} ${implementation.version}</span>
      </summary>
      ${
        total(score.iso) > 0 &&
        html`<h4>Deviations from ISO</h4>
          ${rulesTable(profile, implementation.id)}`
      }
      <h4>Error context</h4>
      <p class="lede">The second argument of error/2 is implementation-defined, so its shape is never a deviation.</p>
      ${contextsTable(profile)}
      <h4>Vocabulary</h4>
      <p class="lede">Documented in: ${profile.source}. A word that was not seen may be one that no case reaches.</p>
      ${vocabularyTable(profile)}
    </details>`;
  });
  return html`<section id="profiles">
    <h2>Profiles</h2>
    <p class="lede">How each implementation departs from the standard, and from its own manual.</p>
    ${profiles}
  </section>`;
}
