// Each dialect on a page that may not make code from text.
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DIALECTS, runExamples } from './examples.js';
import { launchBrowser } from './support.js';

// The page does it all itself, as what a test evaluates in a page is let off its policy.
const SCRIPT = `import { runExamples } from './examples.ts';
const show = (id, textContent) => document.body.append(Object.assign(document.createElement('pre'), { id, textContent }));
try { show('generation', typeof new Function('')); } catch (error) { show('generation', error.name); }
show('results', await runExamples(location.search.slice(1)).catch(String));`;

let browser;
let server;

beforeAll(async () => {
  const stdin = { contents: SCRIPT, resolveDir: import.meta.dirname };
  const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  server = createServer(({ url }, response) => {
    const isScript = url === '/main.js';
    response.setHeader('Content-Security-Policy', "script-src 'self'");
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? script.text : '<!doctype html><script type="module" src="/main.js"></script>');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test.each(Object.keys(DIALECTS))("%s gives under script-src 'self' what it gives in Node", async (name) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/?${name}`);
  expect(await page.locator('#generation').textContent()).toBe('EvalError');
  expect(await page.locator('#results').textContent()).toBe(await runExamples(name));
});
