import { expect, test } from 'vitest';
import { open, page, press, shown } from './visit.js';

const CODE = 'val price = 1\n{ val rate = 2; writeln "🍐 {{price * rate}}" }';

async function goTo(...keys) {
  await page.locator('.cm-content').focus();
  for (const key of keys) await page.keyboard.press(key);
}

test('completion offers what is visible and the built-in functions, and Tab takes one', async () => {
  await open({ language: 'langur', code: `${CODE}\n` });
  await goTo('ControlOrMeta+End');
  await page.keyboard.type('writeln(r');
  await shown('.cm-completionLabel').toContain('reverse');
  await shown('.cm-completionLabel').not.toMatch(/^rate$/m);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('pri');
  await shown('.cm-tooltip [aria-selected]').toBe('priceval');
  // The list ignores keys just after it opens.
  await page.waitForTimeout(200);
  await page.keyboard.press('Tab');
  await page.keyboard.type(')');
  await shown('#output').toBe('🍐 2\n1\n');
});

test('the pointer on a variable describes it', async () => {
  await open({ language: 'csvpath', code: '$[*][ @total = 1 ]', input: 'a\n' });
  await shown('#status').toBe('Finished');
  await page.locator('.token-variable').hover();
  await shown('.description').toContain("'@total': a changeable variable, in the run frame");
});

test('a rename is refused with its reason, or made as one edit', async () => {
  await open({ language: 'langur', code: CODE });
  await goTo(...Array(5).fill('ArrowRight'), 'F2');
  await page.getByLabel('Rename price to').fill('rate');
  await press('Apply');
  await shown('#rename-refusal').toContain('capture');
  await page.getByLabel('Rename price to').fill('cost');
  await page.keyboard.press('Enter');
  await shown('.cm-line').toBe(CODE.replaceAll('price', 'cost'));
  expect(await page.locator('#renaming').isVisible()).toBe(false);
  await page.keyboard.press('ControlOrMeta+z');
  await shown('.cm-line').toBe(CODE);
});

test('Rename says so where there is no variable', async () => {
  await open({ language: 'langur', code: CODE });
  await press('Rename');
  await shown('#notice').toBe('Cannot rename: there is no variable here.');
});
