import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageFile } from '../../src/package-info.js';
import { HAS_BROWSER, launchBrowser, openPage, pixelsOf } from '../support/browser.js';
import { cleanUp, temporaryFolder } from '../support/processes.js';
import { createKey, EXAMPLE, EXAMPLE_PATH, startServer } from '../support/service.js';

const VIEW = '.viewer > canvas';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

describe.skipIf(!HAS_BROWSER)('the web page', () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof startServer>>;

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  });
  afterAll(async () => {
    await browser?.close();
    await cleanUp();
  });

  test('inspects the example, marks the chosen defect, and asks nothing of other servers', async () => {
    const { page, faults, requests } = await openPage(browser);
    await page.goto(`${server.url}/#/inspections`);
    await page.getByText('No inspections yet').waitFor();
    await page.getByRole('link', { name: 'Check a model' }).click();
    await button(page, 'Try the example').click();
    await page.locator(VIEW).waitFor();
    expect(await page.locator('.result-head .badge').innerText()).toBe('Fail');

    const group = page.locator('.group', { hasText: 'Short length edge' });
    if ((await group.getAttribute('open')) === null) await group.locator('summary').click();
    await group.getByRole('button', { name: /0\.004 mm/ }).click();
    const card = await page.getByLabel('Chosen finding').innerText();
    expect(card).toMatch(/0\.004 mm[^]*edge #\d+[^]*bracket[^]*\(71\.998, -32, 10\)[^]*How to mend it/);
    expect(await page.locator('.viewer').getAttribute('data-marked')).toBe(/edge #(\d+)/.exec(card)?.[1]);
    // The other defects' dots are gone, and what is red is the ring round this one.
    const ring = await pixelsOf(page, VIEW);
    expect(ring.red).toBeGreaterThan(100);
    expect(ring.right - ring.left).toBeLessThan(0.1);
    expect((await pixelsOf(page, '.loupe canvas')).red).toBeGreaterThan(100);

    const link = page.url();
    await page.keyboard.press('ArrowDown');
    expect(await page.getByLabel('Chosen finding').innerText()).not.toBe(card);
    await page.keyboard.press('Escape');
    expect(await page.getByLabel('Chosen finding').isVisible()).toBe(false);
    await page.goto(link);
    await page.locator('.loupe').waitFor();
    expect(await page.getByLabel('Chosen finding').innerText()).toBe(card);

    await button(page, 'Download').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: /^CSV/ }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('short_length_edge');
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !url.includes(server.url))).toEqual([]);
    await page.close();
  });

  test('takes several models with a requirement file, then compares, lists and counts them', async () => {
    const { page, faults } = await openPage(browser);
    const supplier = '<b>Acme & Co?</b>';
    await page.goto(server.url);
    await page.getByLabel('Requirement', { exact: true }).selectOption({ label: 'A requirement file…' });
    await page
      .getByLabel('Requirement file', { exact: true })
      .setInputFiles(packageFile('examples/machined-parts.json'));
    await page.getByLabel('Supplier').fill(supplier);
    const file = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });
    await page
      .getByLabel('Models')
      .setInputFiles([
        file('<img src=x>.stp', EXAMPLE),
        file('mended.stp', readFileSync(packageFile('examples/bracket-rev-b.stp'))),
        file('letter.stp', Buffer.from('Dear supplier, this is no model.')),
      ]);
    const row = (name: string) => page.getByLabel('Uploads').getByRole('listitem').filter({ hasText: name });
    await row('letter.stp')
      .getByText(/STEP|10303/)
      .waitFor();
    await row('<img src=x>.stp').getByText('Fail', { exact: true }).waitFor();
    await row('mended.stp').getByRole('link', { name: 'Open' }).click();
    await page.getByRole('heading', { name: 'No defects' }).waitFor();

    await button(page, 'Compare').click();
    await page.getByRole('link', { name: /<img src=x>/ }).click();
    await page.getByRole('heading', { name: /^Fixed/ }).waitFor();
    expect(await page.locator('.result-head').innerText()).toMatch(/0 new\s+0 worse\s+0 still there\s+[1-9]\d* fixed/);

    await page.getByRole('link', { name: 'Statistics' }).click();
    expect(await page.getByRole('row').filter({ hasText: supplier }).innerText()).toContain('50%');
    await page.getByRole('link', { name: supplier }).click();
    await page.getByLabel('Verdict').selectOption('pass');
    await expect.poll(() => page.locator('.model-name').allInnerTexts(), { timeout: 60_000 }).toEqual(['mended.stp']);

    await page.getByRole('link', { name: 'mended.stp' }).click();
    await button(page, 'Delete this inspection').click();
    const link = page.url();
    await button(page, 'Delete').click();
    await page.getByRole('heading', { name: 'Inspections' }).waitFor();
    await page.goto(link);
    await page.getByRole('heading', { name: 'Not found' }).waitFor();
    expect(faults).toEqual([]);
    await page.close();
  });

  test('asks for a key where the server wants one, and says when the server is gone', async () => {
    const data = temporaryFolder();
    const key = await createKey(['--data', data], 'acme');
    const guarded = await startServer({ data });
    const { page } = await openPage(browser);
    await page.goto(guarded.url);
    await page.getByLabel('API key').fill('wrong');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').filter({ hasText: /key/i }).waitFor();
    await page.getByLabel('API key').fill(key);
    await page.keyboard.press('Enter');
    await page.getByText('acme (supplier)').waitFor();
    await page.getByLabel('Models').setInputFiles(EXAMPLE_PATH);
    await page.locator(VIEW).waitFor();
    expect((await pixelsOf(page, VIEW)).drawn).toBeGreaterThan(50_000);

    await page.context().setOffline(true);
    await page.getByRole('link', { name: 'Inspections' }).click();
    await page.getByText('The server cannot be reached').waitFor();
    await page.context().setOffline(false);
    await button(page, 'Try again').click();
    await page.getByRole('link', { name: 'bracket.stp' }).waitFor();
    await button(page, 'Sign out').click();
    await page.getByLabel('API key').waitFor();
    await page.close();
  });
});
