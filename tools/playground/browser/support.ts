// Serves the built page on localhost, and opens it in the Chromium on the PATH.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findBrowser() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  throw new Error(`None of ${NAMES.join(', ')} is on the PATH. Install one, or set CHROMIUM to its path.`);
}

export function launchBrowser() {
  // Playwright's own flags turn off the browser's background traffic.
  return chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
}

export async function startSite() {
  if (!existsSync(join(ROOT, 'dist/index.html')))
    throw new Error('The page is not built. Run npm run build.');
  const browser = await launchBrowser();
  const server = await preview({ root: ROOT, logLevel: 'silent', preview: { port: 0 } });
  return {
    browser,
    address: server.resolvedUrls.local[0],
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
