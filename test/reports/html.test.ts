import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import t from 'tap';
import which from 'which';
import type { Results } from '../../harness/results/results.js';
import { plain } from '../../reports/shared/escape.js';
import { renderJson } from '../../reports/json.js';
import { catchball, skipWithout } from '../support/index.js';
import { failed, HOSTILE, hostileRun, largeRun, passed, runOf, sampleRun } from './fixtures.js';

t.test('the HTML report in Chromium', skipWithout('chromium'), async (t) => {
  const cwd = t.testdir();
  const browser = await chromium.launch({ executablePath: which.sync('chromium') });
  t.teardown(() => browser.close());
  const context = await browser.newContext({ offline: true });
  const trouble: string[] = [];
  context.on('weberror', (error) => trouble.push(error.error().message));
  context.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  context.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));

  /** The page comes from the built command line, since the script must survive bundling. */
  async function open(name: string, results: Results, hash = '') {
    writeFileSync(join(cwd, `${name}.json`), renderJson(results));
    await catchball(['report', `${name}.json`, '--format', `html=${name}.html`], { cwd });
    const page = await context.newPage();
    await page.goto(pathToFileURL(join(cwd, `${name}.html`)).href + hash);
    return page;
  }
  const ids = (page: Page) => page.locator('#matrix tbody th a').allTextContents();
  const texts = (page: Page, selector: string) => page.locator(selector).allInnerTexts();
  const focused = (page: Page) => page.locator(':focus');
  const page = await open('sample', sampleRun());

  await t.test('scores keep systems, models and dialect cases apart', async (t) => {
    t.same(await texts(page, '.board .score'), ['100%', '33.3%'], 'on the cases that both ran');
    t.match(await texts(page, '.board > li'), [
      /On the 3 cases that all ran/,
      /First Prolog 1\.4[^]*1 cause[^]*100% of 3 run, 25% skipped/,
      /50\.0% of 4 run[^]*Crashes[^]*Throws type_error\(text, _\)/,
    ]);
    t.match(await texts(page, '#models .card'), [/paper model[^]*1 of 1 passed[^]*3 not run/]);
    t.same(await texts(page, '#others td b'), ['0.0%']);
    t.same(await texts(page, '.heat tbody tr:last-child td'), ['not run', '1/1', 'not run']);
  });

  await t.test('search and filters', async (t) => {
    const choose = (label: string, value: string) => () => page.getByLabel(label, { exact: true }).selectOption(value);
    const steps: [() => Promise<unknown>, string[]][] = [
      [() => page.getByLabel('Search', { exact: true }).fill('SUCH file'), ['open']],
      [() => page.getByLabel('Search', { exact: true }).fill('nothing has this'), []],
      [() => page.getByLabel('Only disagreements').check(), ['length', 'open']],
      [choose('Rule', 'wrong-argument'), ['length']],
      [choose('Error class', 'system_error/1'), ['open']],
      [choose('Implementation', 'one'), ['open', 'manual']],
      [choose('Subclause', 'dialect'), ['manual']],
      [choose('Verdict', 'crash'), ['open']],
    ];
    for (const [act, expected] of steps) {
      await act();
      t.same(await ids(page), expected);
      await page.getByText('Clear filters').click();
    }
    t.equal((await ids(page)).length, 5);
    await page.getByLabel('Only disagreements').check();
    await page.reload();
    t.same(await ids(page), ['length', 'open'], 'the address holds the filters');
  });

  await t.test('a cause leads to its cases', async (t) => {
    await page
      .locator('.board')
      .getByText(/^Crashes/)
      .click();
    await page.getByText('1 of 5 cases').waitFor();
    t.same(await ids(page), ['open']);
    t.match(await page.locator('#chosen').innerText(), /^Cause: Crashes/);
    await page.getByText('Clear filters').click();
  });

  await t.test('a heat map cell leads to its cases', async (t) => {
    await page.locator('.heat').getByText('1/2').click();
    t.same(await ids(page), ['length', 'agreed'], 'the failure first');
    await page.getByText('Clear filters').click();
  });

  await t.test('a cell opens by keyboard', async (t) => {
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    t.same(await texts(page, 'dialog[open] :is(del, ins)'), ['atom', 'text']);
    t.same(await texts(page, 'dialog .copyable pre'), [
      'atom_length(f(x), _).',
      'catchball run cases/atoms.yaml --impl two --id length',
    ]);
    t.match(page.url(), /#case=length&on=two$/);
    await page.keyboard.press('Escape');
    await page.waitForURL((url) => !url.hash.includes('on='));
    t.equal(await focused(page).getAttribute('aria-label'), 'two: fail; wrong-argument', 'the focus comes back');
    await page.keyboard.press('ArrowDown');
    t.equal(await focused(page).getAttribute('aria-label'), 'two: pass');
  });

  await t.test('a profile holds the manual against what was thrown', async (t) => {
    await page.locator('#scores').getByRole('link', { name: 'two' }).click();
    await page.locator('#profile-1[open]').waitFor();
    t.match(await page.locator('#profile-1').innerText(), /wrong-argument[^]*context\(Module:Name\/Arity,_\)/);
    t.match(await texts(page, '#profile-1 .undocumented'), [/^text\s1$/]);
    t.ok((await texts(page, '#profile-1 .unseen')).includes('callable'));
    await page.locator('#profile-1 .undocumented').click();
    t.equal(await page.locator('dialog[open] h2').innerText(), 'length');
    await page.getByRole('button', { name: 'Close' }).click();
  });

  await t.test('in the dark and on a phone', async (t) => {
    const background = () => page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    t.not(await background(), light);
    await page.setViewportSize({ width: 340, height: 700 });
    t.equal(await page.evaluate('document.documentElement.scrollWidth'), 340, 'the page does not scroll sideways');
  });

  await t.test('a link finds its row among 3,000 cases', async (t) => {
    const large = await open('large', largeRun(3000, 3), '#case=case/2871');
    t.equal(await focused(large).innerText(), 'case/2871');
    t.equal(await large.locator('.linked').getAttribute('data-case'), 'case/2871');
    t.equal((await ids(large)).length, 100, 'only one page is drawn');
    await large.getByRole('button', { name: 'Next' }).click();
    t.equal((await ids(large))[0], 'case/2900');
    await large.getByRole('link', { name: 'case/2950', exact: true }).click();
    t.equal(await large.locator('dialog[open] h2').innerText(), 'case/2950');
    t.match(large.url(), /#page=30&case=case\/2950&on=/);
  });

  await t.test('runs of several versions draw a history', async (t) => {
    const version = (number: string, second: typeof passed) =>
      runOf([passed('a', 'x'), second('b', 'x')], { implementations: [{ id: 'x', version: number }] });
    writeFileSync(join(cwd, 'new.json'), renderJson(version('1.10', passed)));
    writeFileSync(join(cwd, 'old.json'), renderJson(version('1.9', failed)));
    const report = (format: string) => catchball(['report', 'new.json', 'old.json', '--format', format], { cwd });
    t.match(await report('json'), { exitCode: 2, stderr: 'several versions of x' });
    await report('html=history.html');
    const history = await context.newPage();
    await history.goto(pathToFileURL(join(cwd, 'history.html')).href);
    t.same(await history.locator('#history .value').allTextContents(), ['50.0%', '100%', '1', '0']);
    t.same(await texts(history, '.changes td'), ['1', 'gone']);
    t.match(await texts(history, '.board .version'), ['1.10']);
  });

  await t.test('hostile text stays text', async (t) => {
    const text = HOSTILE.join(' ');
    const hostile = await open('hostile', hostileRun(text));
    await hostile.locator('#matrix tbody th a').first().click();
    t.equal(await hostile.locator('dialog[open] h2').textContent(), plain(`fail ${text}`));
    await hostile.reload();
    t.equal(await hostile.locator('dialog[open] [data-field=observed]').count(), 1, 'its link works');
    t.equal(await hostile.locator('img').count(), 0);
  });

  t.same(trouble, [], 'no error, and nothing fetched');
});
