import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error('The browser tests need Chromium: put it on PATH, or set CHROMIUM_PATH.');
  return found;
}

/** Shares one Chromium within a file. A page that logs an error or leaves the playground fails its test. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterAll(() => browser?.close());

  return async (url: string, viewport = { width: 1180, height: 760 }) => {
    const page = await browser.newPage({ viewport, locale: 'en-GB', timezoneId: 'UTC' });
    const troubles: string[] = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (entry) => {
      const isReconnecting = entry.text().startsWith('WebSocket connection');
      if (entry.type() === 'error' && !isReconnecting) troubles.push(entry.text());
    });
    page.on(
      'request',
      (request) => request.url().startsWith(new URL(url).origin) || troubles.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    page.setDefaultTimeout(15_000);
    await page.goto(url);
    await page.getByText('WordBank is online').waitFor();

    const box = page.getByRole('combobox', { name: 'Message' });
    const messages = page.getByRole('article');
    return {
      page,
      box,
      messages,
      async send(line: string) {
        await box.fill(line);
        await box.press('Enter');
      },
      press: (name: string) => messages.getByRole('button', { name, exact: true }).last().click(),
      sees: (text: string | RegExp) => page.getByRole('log').getByText(text).first().waitFor(),
      async playAs(name: string) {
        await page.getByRole('button', { name: `Play as ${name}` }).click();
        await page.getByRole('button', { name: `Play as ${name}`, pressed: true }).waitFor();
      },
      screenshot: (name: string) => page.screenshot({ path: `test-results/${name}.png` }),
    };
  };
}
