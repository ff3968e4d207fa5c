// One page for each test, and the ways to drive it.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startSite } from './support.js';

export let site;
export let page;
let mishaps;

beforeAll(async () => {
  site = await startSite();
});

afterAll(() => site?.close());

// Every test also shows that the page throws nothing, and asks nothing of another site.
afterEach(async () => {
  await page.context().close();
  expect(mishaps).toEqual([]);
});

export async function open(fields = {}, options = {}) {
  const context = await site.browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  mishaps = [];
  context.on('request', (request) => request.url().startsWith(site.address) || mishaps.push(request.url()));
  page = await context.newPage();
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
  await page.goto(`${site.address}#${new URLSearchParams(fields)}`);
}

export const shown = (selector) =>
  expect.poll(async () => (await page.locator(selector).allInnerTexts()).join('\n'));
export const press = (name) => page.getByRole('button', { name, exact: true }).click();

export async function replaceCode(code) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}
