// The page as a Prolog programmer uses it, made from the recorded run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import t from 'tap';
import which from 'which';
import { usesPredicate } from '../../harness/cases/uses.js';
import { renderJson } from '../../reports/json.js';
import { catchball, skipWithout } from '../support/index.js';
import { recordedRun, WITHOUT_SYSTEMS } from '../support/recorded.js';

/** The texts on the page whose contrast with what lies behind them is below 4.5 to 1. */
const FAINT_TEXTS = `(() => {
  const channels = (colour) => colour.match(/[\\d.]+/g).map(Number);
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  const light = (colour) => [0.2126, 0.7152, 0.0722].reduce((sum, w, at) => sum + w * linear(channels(colour)[at] / 255), 0.05);
  const behind = (el) => (channels(getComputedStyle(el).backgroundColor)[3] === 0 ? behind(el.parentElement) : getComputedStyle(el).backgroundColor);
  const hasText = (el) => el.checkVisibility() && [...el.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
  const isFaint = (el) => Math.abs(Math.log(light(getComputedStyle(el).color) / light(behind(el)))) < Math.log(4.5);
  return [...new Set([...document.body.querySelectorAll('*')].filter(hasText).filter(isFaint).map((el) => el.className || el.tagName))];
})()`;

t.test('looking things up in Chromium', skipWithout('chromium'), async (t) => {
  const cwd = t.testdir();
  const { run, cases } = await recordedRun(['swi', 'gnu', 'als']);
  const results = run.results.filter((one) => one.case !== 'delete_file/folder' || one.impl !== 'gnu');
  writeFileSync(join(cwd, 'run.json'), renderJson({ ...run, results }));
  await catchball(['report', 'run.json', '--format', 'html=run.html'], { cwd });
  const browser = await chromium.launch({
    executablePath: which.sync('chromium'),
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  t.teardown(() => browser.close());
  const context = await browser.newContext({ offline: true, permissions: ['clipboard-read', 'clipboard-write'] });
  const trouble: string[] = [];
  context.on('weberror', (error) => trouble.push(error.error().message));

  async function open(hash = '', width = 1280, height = 800) {
    for (const old of context.pages()) await old.close();
    const page = await context.newPage();
    await page.setViewportSize({ width, height });
    await page.goto(pathToFileURL(join(cwd, 'run.html')).href + hash);
    return page;
  }
  const text = (page: Page, selector: string) => page.locator(selector).first().innerText();
  const count = async (page: Page) => (await text(page, '#status')).split(' ')[0];
  const hashOf = (page: Page) => decodeURIComponent(new URL(page.url()).hash);
  const back = (page: Page) =>
    page.evaluate('new Promise((done) => (onpopstate = () => setTimeout(done), history.back()))');

  for (const width of [1280, 390]) {
    await t.test(`the three questions, ${width} px wide`, async (t) => {
      const page = await open('', width);
      t.ok((await page.locator('#dialects').getByText('system_error/1').boundingBox())!.y < 780, 'on the first screen');
      t.match(await text(page, '#dialects'), /system_error\/1\s+delete_file\(nofile\)/);
      t.match(await text(page, '#dialects'), /calculation_error\/1\s+als documents it, and throws evaluation_error\/1/);
      t.match(await text(page, '#dialects'), /stack_overflow\/1 not in error\/2/);

      await page.getByLabel('Look up a predicate or an error').fill('delete_file');
      t.match(await text(page, '#found'), /built in\s+swi, gnu\s+absent\s+als/);
      t.match(await text(page, '#found'), /Not all of its cases ran on gnu\n/);
      t.match(await text(page, '#found .goal'), /delete_file\(nofile\)[^]*gnu\s+throws error\(system_error\(/);
      await page.locator('#found').getByRole('button', { name: 'Copy the command' }).click();
      const [program, ...words] = ((await page.evaluate('navigator.clipboard.readText()')) as string).split(' ');
      t.equal(program, 'catchball');
      t.match(await catchball(words, WITHOUT_SYSTEMS), { exitCode: 0, stdout: /gnu +throws error\(system_error/ });

      await page.getByLabel('Look up a predicate or an error').fill('atom_length/2');
      t.match(await text(page, '#found .goals'), /als\s+skipped/);

      await page.getByLabel('Look up a predicate or an error').fill('');
      for (const id of ['swi', 'gnu']) await page.locator('#systems').getByLabel(id).check();
      t.match(await text(page, '#differences'), /length\(oak, N\)\.\s+swi\s+throws [^]*?gnu\s+fails/);
      t.notMatch(await text(page, '#differences'), /^als\b/m);
      t.equal(hashOf(page), '#compare=swi,gnu');
      t.ok(((await page.evaluate('document.documentElement.scrollWidth')) as number) <= width);
    });
  }

  await t.test("a crash is told in the system's own words, or in none", async (t) => {
    const page = await open('#find=length/2');
    const lines = await page.locator('#found .goals').first().allTextContents();
    t.match(lines.join(), /alscrashes: killed by SIGSEGV/);
    t.match(lines.join(), /gnu, alscrashes(?!:)/);
  });

  await t.test('Back closes a cell and undoes a filter, and a name keeps the search', async (t) => {
    const page = await open();
    await page.getByLabel('Search', { exact: true }).pressSequentially('univ/');
    const found = await count(page);
    await page.getByLabel('Implementation').selectOption('als');
    await page.locator('#matrix tbody th a').first().click();
    t.match(hashOf(page), /^#q=univ\/&impl=als&case=univ\/.*&on=als$/);
    await back(page);
    t.equal(await page.locator('dialog[open]').count(), 0);
    await back(page);
    t.same([hashOf(page), await count(page)], ['#q=univ/', found]);
    await back(page);
    t.equal(await page.getByLabel('Search', { exact: true }).inputValue(), '', 'typing was one step');
  });

  await t.test('an example opens in place, and its scrollbar can be dragged', async (t) => {
    const page = await open('', 1280, 300);
    const example = page.locator('#dialects').getByText('delete_file(nofile)');
    await example.scrollIntoViewIfNeeded();
    const place = await page.evaluate('scrollY');
    await example.click();
    const box = (await page.locator('dialog[open]').boundingBox())!;
    await page.mouse.click(box.x + box.width - 6, box.y + 60);
    t.equal(await page.locator('dialog[open]').count(), 1);
    await page.mouse.click(5, 5);
    await page.waitForURL((url) => url.hash === '');
    t.same([await page.locator('dialog[open]').count(), await page.evaluate('scrollY')], [0, place]);
  });

  await t.test('search finds predicates, classes, rules and causes', async (t) => {
    const page = await open('#q=sub_atom/5');
    const using = cases.filter((one) => usesPredicate(one, 'sub_atom/5')).map(({ id }) => id);
    const shown = () => page.locator('#matrix tbody th a').allInnerTexts();
    const first = await shown();
    await page.getByRole('button', { name: 'Next' }).click();
    t.same([...first, ...(await shown())].slice(0, using.length).sort(), using.sort());
    for (const words of ['system_error/1', 'wrong-culprit', 'Lacks subsumes_term/2']) {
      await page.getByLabel('Search', { exact: true }).fill(words);
      t.not(await count(page), '0', words);
      await page.getByLabel('Look up a predicate or an error').fill(words);
      t.match(await text(page, '#found .hits a'), words);
    }
  });

  await t.test('a count leads to that many cases', async (t) => {
    const page = await open();
    const wrong =
      await page.evaluate(`[...document.querySelectorAll(':is(#unjudged, #dialects, #others, .heat) td:not(.example) a')]
      .filter((_, at) => at % 3 === 0)
      .flatMap((link) => {
        link.click();
        const [shown, wanted] = [document.getElementById('status').textContent.split(' ')[0], link.textContent.trim().split('/').at(-1).trim()];
        return shown === wanted ? [] : link.hash + ' shows ' + shown + ' for ' + wanted;
      })`);
    t.same(wrong, []);
  });

  await t.test('an unknown value is reported, and a phone shows the system in question', async (t) => {
    const page = await open('#impl=als&rule=nope&colour=red', 390);
    t.equal(await text(page, '[role=alert]'), 'This report has no rule nope, and no filter colour.');
    const box = (await page.locator('#matrix td.chosen').first().boundingBox())!;
    t.ok(box.x + box.width <= 390);
  });

  await t.test('text has a contrast of 4.5 to 1', async (t) => {
    const page = await open('#find=open/4&case=delete_file/missing-file&on=gnu');
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      t.same(await page.evaluate(FAINT_TEXTS), [], colorScheme);
    }
    await page.evaluate("document.querySelector('h1').style.color = '#333'");
    t.same(await page.evaluate(FAINT_TEXTS), ['H1'], 'a faint text would be found');
  });

  t.same(trouble, []);
});
