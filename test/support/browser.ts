import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** `CHROMIUM` names a browser that is not on the PATH. */
const CHROMIUM =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** Tests in the browser are skipped where there is none, but never in CI. */
export const HAS_BROWSER = Boolean(process.env.CI) || CHROMIUM !== undefined;

export function launchBrowser() {
  const args = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  return chromium.launch({ executablePath: CHROMIUM, args });
}

/** A page, with all that went wrong in it (breaches of its content policy too) and all that it asked for. */
export async function openPage(browser: Browser) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(90_000);
  const faults: string[] = [];
  const requests: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      faults.push(message.text());
  });
  page.on('request', (request) => requests.push(request.url()));
  return { page, faults, requests };
}

/** How many pixels of a canvas are drawn, how many are red, and where those are, in shares of its size. */
export function pixelsOf(page: Page, selector: string) {
  return page.locator(selector).evaluate(async (source: HTMLCanvasElement) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const { width, height } = source;
    const pen = new OffscreenCanvas(width, height).getContext('2d')!;
    pen.drawImage(source, 0, 0);
    const { data } = pen.getImageData(0, 0, width, height);
    const found = { drawn: 0, red: 0, left: 1, right: 0, top: 1, bottom: 0 };
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] > 0) found.drawn++;
      if (data[at] < 180 || data[at + 1] > 110 || data[at + 3] < 128) continue;
      const [x, y] = [((at / 4) % width) / width, Math.floor(at / 4 / width) / height];
      found.red++;
      found.left = Math.min(found.left, x);
      found.right = Math.max(found.right, x);
      found.top = Math.min(found.top, y);
      found.bottom = Math.max(found.bottom, y);
    }
    return found;
  });
}
