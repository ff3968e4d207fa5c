import { test } from 'vitest';
import { open, page, shown } from './visit.js';

const ORDER = `val price = 4
val qty = 25
val unused = 7
val member = true
var total = 1
if member { total = price * qty }`;

const choose = (name) => page.locator('.variable .name').getByText(name, { exact: true }).click();

test('choosing a variable draws its causes, and marks them and nothing else in the code', async () => {
  await open({ language: 'langur', code: ORDER });
  await choose('total');
  await shown('.cause').toBe(
    'total = 100 line 6\nbecause price was 4 line 1\nbecause qty was 25 line 2\nwhen member was true line 4',
  );
  await shown('.cause-mark[data-role=chosen]').toBe('total');
  await shown('.cause-mark[data-role=read]').toBe('price\nqty');
  await shown('.cause-mark[data-role=condition]').toBe('member');
  await page.keyboard.press('Escape');
  await shown('.cause-mark').toBe('');
});

test('the causes are those of the step', async () => {
  await open({ language: 'langur', code: ORDER });
  await choose('total');
  await page.getByRole('slider').fill('4');
  await shown('.cause').toBe('total = 1 line 5');
  await shown('.cause-mark').toBe('total');
  await page.getByRole('slider').fill('0');
  await shown('.cause, .cause-mark').toBe('');
});

test('a cause leads to its place in the code', async () => {
  await open({ language: 'langur', code: ORDER });
  await choose('total');
  await page.getByRole('button', { name: 'because qty' }).click();
  await page.keyboard.insertText('_');
  await shown('.cm-line').toContain('val _qty');
  await shown('.cause-mark').toBe('');
});

test.each([
  ['csvpath', '$[*][ @sum = add(@sum, #0) ]', '@sum', /written here 3 times[^]*because #0 was "3"/],
  ['qtawk', '{ sum += $1; }', 'sum', /written here 3 times[^]*because \$1 was/],
  ['chel', 'var Part tea\nvar sum (a $part$)', 'sum', /because part was "?tea/i],
  ['taskscript', 'set part 2\nset total part * 3', 'total', /because part was 2/],
])('%s has causes too', async (language, code, name, expected) => {
  await open({ language, code, input: '1\n2\n3\n' });
  await choose(name);
  await shown('.cause').toMatch(expected);
  await shown('.cause-mark[data-role=read]').not.toBe('');
});
