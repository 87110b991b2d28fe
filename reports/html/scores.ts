import type { Authority } from '../../harness/cases/saved-case.js';
import type { Row } from '../../harness/results/rows.js';
import { isFatal } from '../shared/cause-views.js';
import { counted, numeral } from '../shared/counts.js';
import { MODEL_REMARK, REFERENCE_REMARK, TROUBLE_TITLE } from '../shared/run-words.js';
import {
  AUTHORITY_NAMES,
  commonest,
  fraction,
  isPatchy,
  judged,
  percentage,
  ranked,
  type Score,
  sharedCount,
  shortfalls,
  skipReasons,
  type Tally,
  tallyInWords,
  total,
  unjudgedShare,
} from '../shared/scores.js';
import { causeLink } from './causes.js';
import { facts, roleTag } from './parts.js';
import { type Html, html, viewLink } from './template.js';

/** A screen has room for about this many causes, and each system gets a few at least. */
const FIRST_SCREEN = 10;
const LEAST_EACH = 3;

/** The whole bar is every case, so skips and cases not run leave it visibly short. */
function bar(counts: Tally): Html {
  const width = (count: number): string => ((count * 100) / Math.max(1, total(counts))).toFixed(2);
  return html`<svg class="bar" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
    <rect class="failed" width="${width(judged(counts))}" height="1" />
    <rect class="passed" width="${width(counts.pass)}" height="1" />
  </svg>`;
}

function who(score: Score): Html {
  const { id, name, version } = score.implementation;
  return html`<p class="who"><a href="#profile-${score.column}">${id}</a>${roleTag(score)}</p>
    <p class="version">${name} ${version}</p>`;
}

function firstCauses({ causes }: Score, count: number): Html {
  const lines = causes.slice(0, count).map(
    (cause) =>
      html`<li>
        <b class="size${isFatal(cause) && ' crash'}">${numeral(cause.cells.length)}</b>
        <a href="${causeLink(cause)}" title="${cause.title}"
          >${cause.accepted !== undefined && 'Accepted: '}${cause.title}</a
        >
      </li>`,
  );
  return lines.length > 0
    ? html`<ol class="first">
        ${lines}
      </ol>`
    : html`<p class="first rest">No failures.</p>`;
}

function standing(score: Score, main: Authority, count: number): Html {
  const { implementation, column, shared, causes, [main]: counts } = score;
  const skipped = `${unjudgedShare(counts)} ${counts.notRun + counts.trouble > 0 ? 'not run' : 'skipped'}`;
  return html`<li>
    <div>${who(score)}</div>
    <div>
      <p class="figure">
        <span class="score">${percentage(shared ?? counts)}</span>
        ${shared && html`<span class="on rest">on the ${numeral(total(shared))} that all ran</span>`}
        ${causes.length > 0 && html`<a href="#causes-${column}">${counted(causes.length, 'cause')}</a>`}
      </p>
      ${bar(counts)}
      <p class="rest" title="${tallyInWords(counts)}">
        ${shared ? `${percentage(counts)} of ${numeral(judged(counts))} run` : `${numeral(counts.pass)} of ${numeral(judged(counts))} passed`}${
          judged(counts) < total(counts) &&
          html`, <a href="#unjudged">${isPatchy(counts) ? html`<mark>${skipped}</mark>` : skipped}</a>`
        }
      </p>
    </div>
    ${judged(counts) > 0 || causes.length > 0 ? firstCauses(score, count) : html`<p class="first rest">No case was run.</p>`}
    ${implementation.behind !== undefined && html`<p class="behind"><span class="tag">behind</span> ${implementation.behind}</p>`}
  </li>`;
}

function cards(scores: Score[], authority: Authority): Html {
  const card = (score: Score): Html => {
    const counts = score[authority];
    const wrong = shortfalls({ ...counts, skip: 0, trouble: 0, notRun: 0, observed: 0 }).join(', ');
    const rest = shortfalls({ ...counts, fail: 0, crash: 0, timeout: 0 }).map((words) => `, ${words}`);
    const view = viewLink({ impl: score.implementation.id, part: authority, verdict: 'failing' });
    return html`<li class="card${score.role !== 'system' && ' apart'}">
      ${who(score)}
      <p class="score">${percentage(counts)}</p>
      ${bar(counts)}
      <p class="rest">
        ${judged(counts) > 0 ? `${numeral(counts.pass)} of ${numeral(judged(counts))} passed` : 'No case was run'}${wrong && html`, <a href="${view}">${wrong}</a>`}${rest}
      </p>
    </li>`;
  };
  return html`<ul class="cards">
    ${scores.map(card)}
  </ul>`;
}

/** Which system, and what is wrong with it. A history takes some of the room. */
export function scoresSection(scores: Score[], main: Authority, isBrief: boolean): Html {
  const having = (wanted: Score['role']): Score[] => ranked(scores).filter(({ role }) => role === wanted);
  const [leading = [], ...apart] = [having('system'), having('reference'), having('model')].filter(
    ({ length }) => length > 0,
  );
  const shared = sharedCount(scores);
  const count = isBrief ? LEAST_EACH : Math.max(LEAST_EACH, Math.floor(FIRST_SCREEN / leading.length));
  const aside = (some: Score[]): Html => {
    const [id, title, remark] =
      some[0]!.role === 'model' ? ['models', 'Models', MODEL_REMARK] : ['reference', 'Reference', REFERENCE_REMARK];
    return html`<div id="${id}">
      <h3>${title}</h3>
      <p class="lede">${remark}</p>
      ${cards(some, main)}
    </div>`;
  };
  return html`<section id="scores">
    <h2>Scores, and what to fix first</h2>
    <ul class="board">
      <li class="heads" aria-hidden="true">
        <span>System</span>
        <span
          >${shared === undefined ? 'Score on the cases run' : `On the ${counted(shared, 'case')} that all ran`}</span
        >
        <span>First causes, with the cases that each fails</span>
      </li>
      ${leading.map((score) => standing(score, main, count))}
    </ul>
    <p class="legend">
      A bar is all the ${main === 'iso' && 'ISO '}cases: passed, failed, and hatched where skipped or not run. A skipped
      case is never a pass. ${leading[0]?.role === 'model' && MODEL_REMARK}
    </p>
    ${apart.map(aside)}
  </section>`;
}

export function otherScoresSection(scores: Score[], authorities: Authority[]): Html | false {
  const cell = ({ implementation }: Score, authority: Authority, counts: Tally): Html =>
    judged(counts) === 0
      ? html`<td class="unrun">${total(counts) > 0 && 'not run'}</td>`
      : html`<td>
          <a
            href="${viewLink({ impl: implementation.id, part: authority, verdict: 'judged' })}"
            title="${tallyInWords(counts)}"
            ><b>${percentage(counts)}</b> <small>${fraction(counts)}</small>${bar(counts)}</a
          >
        </td>`;
  const lines = ranked(scores).map(
    (score) =>
      html`<tr>
        <th scope="row">${score.implementation.id}${roleTag(score)}</th>
        ${authorities.map((authority) => cell(score, authority, score[authority]))}
      </tr>`,
  );
  return (
    authorities.length > 0 &&
    html`<section id="others">
      <h2>Scores of their own</h2>
      <p class="lede">
        These count toward no other score.
        ${authorities.includes('dialect') && 'A dialect case asks whether a system does what a document about it says. Each case names the document.'}
      </p>
      <div class="scroll">
        <table class="others" data-grid>
          <thead>
            <tr>
              <th scope="col">Implementation</th>
              ${authorities.map((authority) => html`<th scope="col">${AUTHORITY_NAMES[authority].long}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${lines}
          </tbody>
        </table>
      </div>
    </section>`
  );
}

export function unjudgedSection(scores: Score[], rows: readonly Row[]): Html | false {
  const lists = ranked(scores).flatMap((score) => {
    const {
      implementation: { id },
      column,
    } = score;
    const troubles = commonest(
      rows.flatMap(({ cells }) => (cells[column]?.trouble ? (cells[column].reason ?? '') : [])),
    );
    const absent = rows.filter(({ cells }) => !cells[column]).length;
    const line = (words: string, count: number, view: Record<string, string>): Html =>
      html`<tr>
        <td>${words}</td>
        <td class="count">
          <a href="${viewLink({ impl: id, ...view })}">${numeral(count)}</a>
        </td>
      </tr>`;
    const skips = skipReasons(score, rows);
    const lines = [
      ...troubles.map(([reason, count]) =>
        line(`${TROUBLE_TITLE}: ${reason}`, count, { reason: `harness trouble: ${reason}` }),
      ),
      ...(absent > 0 ? [line('has no result, as in a sample or a partial run', absent, { verdict: 'not run' })] : []),
      ...skips.map(([reason, count]) => line(reason, count, { reason })),
    ];
    const count = [...troubles, ...skips].reduce((sum, [, each]) => sum + each, absent);
    if (count === 0) return [];
    return html`<details class="profile" ${troubles.length > 0 && 'open'}>
      <summary>
        <h3>${id}${roleTag(score)}</h3>
        <span class="version">${counted(count, 'case')}</span>
      </summary>
      ${facts(['Why', 'Cases'], lines)}
    </details>`;
  });
  return (
    lists.length > 0 &&
    html`<section id="unjudged">
      <h2>Not run</h2>
      ${lists}
    </section>`
  );
}
