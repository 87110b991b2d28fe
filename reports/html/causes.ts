import { type CauseView, deedsOf, exampleOf, isFatal, markedTitle } from '../shared/cause-views.js';
import { counted, numeral } from '../shared/counts.js';
import { ranked, type Score } from '../shared/scores.js';
import { clip } from '../shared/terminal.js';
import { cellLink, facts, roleTag } from './parts.js';
import { type Html, html, viewLink } from './template.js';

const MAX_EXAMPLE = 140;

export function causeLink({ impl, id }: CauseView): string {
  return viewLink({ impl, cause: id });
}

function line(cause: CauseView): Html {
  const { did, should } = deedsOf(cause);
  const outcome = (label: string, words: string): Html | false =>
    words.length > 0 && html`<code class="outcome">${label}: ${clip(words, MAX_EXAMPLE)}</code>`;
  return html`<tr>
    <td><b class="size${isFatal(cause) && ' crash'}">${numeral(cause.cells.length)}</b></td>
    <th scope="row">
      <a href="${causeLink(cause)}">${markedTitle(cause)}</a>
      <code class="outcome">${cause.id}</code>
      ${cause.accepted !== undefined && html`<small><span class="tag">accepted</span> ${cause.accepted}</small>`}
    </th>
    <td>
      <a href="${cellLink(cause.sample)}"><code>${clip(exampleOf(cause), MAX_EXAMPLE)}</code></a>
      ${outcome('expected', should)} ${outcome('observed', did)}
    </td>
  </tr>`;
}

export function causesSection(scores: Score[]): Html | false {
  const failing = ranked(scores).filter(({ causes }) => causes.length > 0);
  const lists = failing.map((score) => {
    const { implementation, column, causes, extensions } = score;
    const size = causes.reduce((sum, { cells }) => sum + cells.length, 0);
    const apart =
      extensions > 0 && `, of which ${counted(extensions, 'is a syntax extension', 'are syntax extensions')}`;
    return html`<details class="profile causes" id="causes-${column}" ${failing.length === 1 && 'open'}>
      <summary>
        <h3>${implementation.id}${roleTag(score)}</h3>
        <span class="version">${counted(causes.length, 'cause')} of ${counted(size, 'failure')}${apart}</span>
      </summary>
      ${facts(['Cases', 'Cause', 'Smallest example'], causes.map(line))}
    </details>`;
  });
  return (
    lists.length > 0 &&
    html`<section id="causes">
      <h2>Causes</h2>
      <p class="lede">
        One fix clears about one cause. Crashes come before wrong results, and those before wrong errors.
      </p>
      ${lists}
    </section>`
  );
}
