import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { HAS_BROWSER, launchBrowser, openPage, pixelsOf } from '../support/browser.js';
import { cleanUp, temporaryFolder } from '../support/processes.js';
import { shapegate } from '../support/service.js';
import { polyhedron } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const NAME = '</script><!--<b>plate</b>';
const VIEW = '.viewer > canvas';

/** A plate a metre long, with one corner cut off by a 0.001 mm edge, turned and placed 100 m from the origin. */
function plateInAssembly() {
  const step = new StepBuilder();
  const cut = 0.001 / Math.SQRT2;
  const outline = [
    [0, 0],
    [1000, 0],
    [1000, 400 - cut],
    [1000 - cut, 400],
    [0, 400],
  ];
  const corners = [0, 20].flatMap((z) => outline.map(([x, y]) => [x + 50_000, y, z] as const));
  const sides = outline.map((_, at) => [at, (at + 1) % 5, ((at + 1) % 5) + 5, at + 5]);
  const { solid } = polyhedron(step, corners, [[4, 3, 2, 1, 0], [5, 6, 7, 8, 9], ...sides]);
  const plate = step.part([solid], { name: NAME });
  const lost = step.add("EDGE_CURVE('',#999991,#999992,#999993,.T.)");
  const broken = step.part([step.sheet([step.face(step.plane(), [step.loop([lost])])])], { name: 'broken' });
  step.assembly([
    { part: plate, at: step.placement([100_000, 0, 0], [0, 0, 1], [0.8, 0.6, 0]) },
    { part: broken, at: step.placement() },
  ]);
  return step.bytes();
}

describe.skipIf(!HAS_BROWSER)('the HTML report', () => {
  const model = plateInAssembly();
  let browser: Browser;
  let url: string;

  beforeAll(async () => {
    const folder = temporaryFolder();
    const [source, criteria, output] = ['plate.stp', 'criteria.json', 'report.html'].map((name) => join(folder, name));
    writeFileSync(source, model);
    writeFileSync(criteria, JSON.stringify({ name: 'plates', criteria: [{ criterion: 'short_length_edge' }] }));
    await shapegate(['check', source, '--criteria', criteria, '--format', 'html', '--output', output]).closed;
    url = pathToFileURL(output).href;
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await cleanUp();
  });

  test('opens from disk, and zooms to a 0.001 mm edge of a 1 m part far from the origin', async () => {
    const { page, faults, requests } = await openPage(browser);
    await page.goto(url);
    await page.locator(VIEW).waitFor();
    await page.getByRole('heading', { name: /^Not inspected/ }).waitFor();
    await page
      .getByRole('button', { name: /0\.001 mm/ })
      .first()
      .click();
    expect(await page.getByLabel('Chosen finding').innerText()).toContain(NAME);

    await page.getByRole('button', { name: 'Zoom in on the defect' }).click();
    const edge = await pixelsOf(page, VIEW);
    expect(await page.locator('.viewer > .scale-bar').innerText()).toMatch(/^0\.00(05|1) mm$/);
    expect(Math.max(edge.right - edge.left, edge.bottom - edge.top)).toBeGreaterThan(0.08);
    expect((edge.left + edge.right) / 2).toBeCloseTo(0.5, 1);
    expect((edge.top + edge.bottom) / 2).toBeCloseTo(0.5, 1);

    await page.emulateMedia({ media: 'print' });
    const shown = await Promise.all(
      ['.record', VIEW, '.findings'].map((selector) => page.locator(selector).isVisible()),
    );
    expect(shown).toEqual([true, true, false]);
    expect(faults).toEqual([]);
    expect(requests).toEqual([url]);
    await page.close();
  });

  test('is a whole record without any script', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(url);
    const record = await page.locator('.record').innerText();
    const facts = [createHash('sha256').update(model).digest('hex'), 'plates', '≤ 0.01 mm', NAME, 'Not inspected: #'];
    for (const fact of facts) expect(record).toContain(fact);
    expect(record).toMatch(/shapegate \d+\.\d+\.\d+[^]*\d{4}-\d\d-\d\d \d\d:\d\d UTC/);
    await page.close();
  });
});
