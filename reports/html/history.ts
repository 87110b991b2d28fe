import type { History } from '../../harness/results/history.js';
import { counted, numeral } from '../shared/counts.js';
import { type Milestone, milestonesOf, sharedInWords } from '../shared/milestones.js';
import { judged, percentage } from '../shared/scores.js';
import { clip } from '../shared/terminal.js';
import { type Html, html } from './template.js';

const [WIDTH, HEIGHT, TOP, BOTTOM] = [440, 170, 28, 134];
/** More labels than these would run into each other. */
const MAX_LABELS = 7;

interface Point {
  value: number;
  label: string;
}

/** A line over the versions, from `floor` at the axis to the highest value. */
function chart(title: string, milestones: Milestone[], points: Point[], floor: number): Html {
  const ceiling = Math.max(floor + 1, ...points.map(({ value }) => value));
  const step = WIDTH / points.length;
  const x = (at: number): string => (step * (at + 0.5)).toFixed(1);
  const y = (value: number): number => Math.round(BOTTOM - ((value - floor) / (ceiling - floor)) * (BOTTOM - TOP));
  const every = Math.ceil(points.length / MAX_LABELS);
  const words = points.map(({ label }, at) => `${milestones[at]!.version}: ${label}`);
  const marks = points.map(({ value, label }, at) => [
    html`<circle cx="${x(at)}" cy="${y(value)}" r="4"><title>${words[at]}</title></circle>`,
    (points.length - 1 - at) % every === 0 &&
      html`<text class="value" x="${x(at)}" y="${y(value) - 10}">${label}</text>
        <text x="${x(at)}" y="${HEIGHT - 14}"
          >${clip(milestones[at]!.version.split(' ')[0]!, Math.floor((step * every) / 8))}</text
        >`,
  ]);
  return html`<figure>
    <figcaption>${title}</figcaption>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}: ${words.join(', ')}">
      <line x1="0" x2="${WIDTH}" y1="${BOTTOM}" y2="${BOTTOM}" />
      <polyline points="${points.map(({ value }, at) => `${x(at)},${y(value)}`).join(' ')}" />
      ${marks}
    </svg>
  </figure>`;
}

function charts(milestones: Milestone[]): Html {
  const scores = milestones.map(({ counts }) => ({
    value: (counts.pass * 100) / Math.max(1, judged(counts)),
    label: percentage(counts),
  }));
  const floor = Math.max(0, Math.ceil(Math.min(...scores.map(({ value }) => value)) / 5) * 5 - 10);
  const causes = milestones.map(({ causes: { length } }) => ({ value: length, label: numeral(length) }));
  return html`<div class="history">
    ${chart(floor > 0 ? `Score, from ${floor}% up` : 'Score', milestones, scores, floor)}
    ${chart('Causes', milestones, causes, 0)}
  </div>`;
}

/** Each cause's size in each version. Those that changed most come first, and the rest are only counted. */
function causeTable(milestones: Milestone[]): Html {
  const titles = new Map(milestones.flatMap(({ causes }) => causes.map(({ id, title }) => [id, title])));
  const sizes = milestones.map(({ causes }) => new Map(causes.map(({ id, cases }) => [id, cases.length])));
  const spread = (counts: number[]): number => Math.max(...counts) - Math.min(...counts);
  const changed = [...titles]
    .map(([id, title]) => ({ title, counts: sizes.map((size) => size.get(id) ?? 0) }))
    .filter(({ counts }) => spread(counts) > 0)
    .sort((a, b) => spread(b.counts) - spread(a.counts));
  const cell = (count: number, at: number, counts: number[]): Html => {
    const before = counts[at - 1] ?? count;
    const shade = count < before ? 'shade-0' : count > before && 'shade-3';
    return html`<td class="${shade}">${count > 0 ? numeral(count) : before > 0 ? 'gone' : '·'}</td>`;
  };
  const steady = titles.size - changed.length;
  return html`${
    changed.length > 0 &&
    html`<div class="scroll">
      <table class="changes" data-grid>
        <thead>
          <tr>
            <th scope="col">Failures by cause</th>
            ${milestones.map(({ version }) => html`<th scope="col">${version}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${changed.map(
            ({ title, counts }) =>
              html`<tr>
                <th scope="row">${title}</th>
                ${counts.map(cell)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`
  }
  ${steady > 0 && html`<p class="legend">${counted(steady, 'cause is', 'causes are')} the same size in every version.</p>`}`;
}

export function historySection(histories: History[]): Html | false {
  const parts = histories.map((history) => {
    const milestones = milestonesOf(history);
    return html`<h2>History of ${history.name}</h2>
      <p class="lede">${counted(milestones.length, 'version')}, ${sharedInWords(history)}.</p>
      ${charts(milestones)} ${causeTable(milestones)}`;
  });
  return parts.length > 0 && html`<section id="history">${parts}</section>`;
}
