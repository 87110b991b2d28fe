import { createHash } from 'node:crypto';
import type { Authority } from '../../harness/cases/saved-case.js';
import { VERDICTS } from '../../harness/judge/verdict.js';
import { historiesOf } from '../../harness/results/history.js';
import { type Results } from '../../harness/results/results.js';
import { rowsOf } from '../../harness/results/rows.js';
import { numeral } from '../shared/counts.js';
import { type Subclause, subclausesOf } from '../shared/row-groups.js';
import { EDITION_NAMES, remarksOf } from '../shared/run-words.js';
import { authoritiesIn, AUTHORITY_NAMES, casesInWords, rowsUnder, type Score, scoresOf } from '../shared/scores.js';
import { causesSection } from './causes.js';
import { createDetail } from './client-detail.js';
import { createCopyable, createElement, enableArrowKeys } from './client-dom.js';
import { NO_SUBCLAUSE, type PageData, pageData } from './data.js';
import { heatSection } from './heat.js';
import { historySection } from './history.js';
import { columnHeads } from './parts.js';
import { profilesSection } from './profiles.js';
import { regressionsSection } from './regressions.js';
import { otherScoresSection, scoresSection, unjudgedSection } from './scores.js';
import { dataScript, Html, html } from './template.js';
import { foldDifferences } from '../../harness/results/fold-differences.js';
import { createAddress } from './client-address.js';
import { createFilter } from './client-filter.js';
import { createLookup } from './client-lookup.js';
import { createMatrix } from './client-matrix.js';
import { type Modules, type SentData, startPage } from './client-page.js';
import { dialectsSection, lookupSection } from './dialects.js';
import { unpack, pack } from './packing.js';

/** The files of styles/, in the order of the cascade. The caller reads them, which keeps rendering pure. */
export const STYLESHEETS = [
  'base.css',
  'lookup.css',
  'scores.css',
  'causes.css',
  'grids.css',
  'detail.css',
  'profiles.css',
  'media.css',
];

/** The client functions travel as their own source. `__name` is the helper that a compiler may have put in them. */
function clientScript(): string {
  const modules: Modules = {
    ...{ el: createElement, copyable: createCopyable, arrowKeys: enableArrowKeys, fold: foldDifferences, unpack },
    ...{ createAddress, createFilter, createMatrix, createLookup, createDetail },
  };
  return `{const __name = (value) => value;
(${startPage})({${Object.entries(modules).map(([name, source]) => `${name}: ${source}`)}});}`;
}

function packed(data: PageData): SentData {
  return {
    ...data,
    rows: pack(data.rows),
    cells: pack(data.cells),
    deeds: pack(data.deeds),
    causes: pack(data.causes),
  };
}

function allowed(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

/** One page that needs nothing else. Its policy lets it run its own script and style, and load nothing. */
export function renderHtml(results: Results, stylesheet: string, earlier: readonly Results[] = []): string {
  const rows = rowsOf(results);
  const scores = scoresOf(results, rows);
  const subclauses = subclausesOf(rows);
  const data = pageData(rows, scores, results);
  const authorities = authoritiesIn(rows);
  const [main, ...others] = authorities as [Authority, ...Authority[]];
  const count = rowsUnder(main, rows).length;
  const edition = main === 'iso' ? `, judged by ${EDITION_NAMES[results.standard]}` : '';
  const beyond = rows.length > count ? `, and ${numeral(rows.length - count)} more that have scores of their own` : '';
  const histories = historiesOf([...earlier, results]);
  const causes = causesSection(scores);
  const dialects = dialectsSection(results, scores);
  const title = main === 'own' ? 'Prolog test results' : 'Prolog errors, system by system';
  // The browser hashes what it has parsed, in which every line end is a line feed.
  const [style, script] = [stylesheet, clientScript()].map((text) => text.replaceAll('\r\n', '\n')) as [string, string];
  const policy = `default-src 'none'; style-src ${allowed(style)}; script-src ${allowed(script)}; form-action 'none'`;
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · catchball</title>
        ${new Html(`<style>${style}</style>`)}
      </head>
      <body>
        <p id="unknown" class="remark" role="alert"></p>
        <header>
          <nav aria-label="Sections">
            <span class="brand">catchball</span>
            ${dialects && html`<a href="#dialects">Errors</a>`}
            <a href="#scores">Scores</a>
            ${histories.length > 0 && html`<a href="#history">History</a>`}
            ${causes && html`<a href="#causes">Causes</a>`}
            ${subclauses.length > 0 && html`<a href="#subclauses">Subclauses</a>`}
            <a href="#cases">Cases</a>
            <a href="#profiles">Profiles</a>
          </nav>
          <h1>${title}</h1>
          <p class="lede">${casesInWords(count, main)}${edition}${beyond}.</p>
          ${remarksOf(results).map((remark) => html`<p class="remark"><strong>Note</strong> ${remark}</p>`)}
        </header>
        <main>
          ${regressionsSection(results)} ${lookupSection(scores)} ${dialects}
          ${scoresSection(scores, main, histories.length > 0)} ${historySection(histories)} ${causes}
          ${heatSection(subclauses, scores)} ${otherScoresSection(scores, others)} ${unjudgedSection(scores, rows)}
          ${casesSection(data, subclauses, scores)} ${profilesSection(results, scores)}
        </main>
        <dialog id="detail" aria-labelledby="detail-title"></dialog>
        ${dataScript('data', packed(data))} ${new Html(`<script>${script}</script>`)}
      </body>
    </html>`;
  return `${page.source}\n`;
}

function select(name: string, label: string, options: (string | [value: string, text: string])[]): Html {
  const choices = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  return html`<div>
    <label for="filter-${name}">${label}</label>
    <select id="filter-${name}" name="${name}">
      <option value="">any</option>
      ${choices.map(([value, text]) => html`<option value="${value}">${text}</option>`)}
    </select>
  </div>`;
}

function filters({ columns, rows, cells, rules, causes }: PageData, subclauses: Subclause[]): Html {
  const classes = [...rows.flatMap((row) => row.classes), ...cells.flatMap((cell) => cell.errorClass ?? [])];
  const standings = [...new Set(cells.flatMap((cell) => cell.standings ?? []))].sort();
  const authorities = [...new Set(rows.map(({ authority }) => authority))];
  return html`<form id="filters" role="search" autocomplete="off">
    <div class="search">
      <label for="filter-q">Search</label>
      <input id="filter-q" type="search" name="q" placeholder="predicate, goal or error" spellcheck="false" />
    </div>
    ${select('part', 'Subclause', [
      ...authorities.map((authority): [string, string] => [authority, AUTHORITY_NAMES[authority].long]),
      ...subclauses.map(({ number, title }): [string, string] => [number || NO_SUBCLAUSE, `${number} ${title}`]),
    ])}
    ${select(
      'impl',
      'Implementation',
      columns.map(({ id, label }) => [id, label]),
    )}
    ${select('cause', 'Cause', [...new Set(causes.map(({ id }) => id))].sort())}
    ${select(
      'rule',
      'Rule',
      rules.map(([rule]) => rule),
    )}
    ${select('class', 'Error class', [...new Set(classes)].sort())}
    ${select('verdict', 'Verdict', [
      ['failing', 'fail, crash or timeout'],
      ['judged', 'passed or not'],
      ...[...VERDICTS, 'observed', 'absent', 'trouble'].filter((verdict) =>
        cells.some((cell) => cell.verdict === verdict),
      ),
      ...(rows.some((row) => row.cells.includes(-1)) ? ['not run'] : []),
      ...standings,
    ])}
    <div class="wide">
      <label class="check"><input type="checkbox" name="disagreements" /> Only disagreements</label>
      <button type="reset">Clear filters</button>
      <span id="status" role="status"></span>
    </div>
  </form>`;
}

function casesSection(data: PageData, subclauses: Subclause[], scores: Score[]): Html {
  return html`<section id="cases" tabindex="-1">
    <h2>Cases</h2>
    <p class="lede">Open a cell for its goal, the difference and the command that reproduces it. Arrow keys move.</p>
    <noscript><p class="remark">The case matrix needs JavaScript.</p></noscript>
    ${filters(data, subclauses)}
    <div id="chosen"></div>
    <div class="scroll" id="matrix-frame">
      <table id="matrix" data-grid>
        <thead>
          <tr>
            <th scope="col">Case</th>
            ${columnHeads(scores)}
          </tr>
        </thead>
        <tbody></tbody>
      </table>
    </div>
    <div class="foot">
      <p class="legend">
        <span><b class="pass">✓</b> passed</span>
        <span><b class="pass">✓*</b> passed, with a ball outside the ISO vocabulary</span>
        <span><b class="fail">✗</b> failed</span>
        <span><b>·</b> not run</span>
      </p>
      <p id="pager">
        <button type="button" id="previous">Previous</button>
        <span id="page"></span>
        <button type="button" id="next">Next</button>
      </p>
    </div>
  </section>`;
}
