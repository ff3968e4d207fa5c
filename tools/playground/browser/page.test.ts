// The built page, driven as a user would drive it.
import { describe, expect, test } from 'vitest';
import { open, page, press, replaceCode, shown, site } from './visit.js';

const ENDLESS = 'var turns = 0\nfor { turns += 1 }';
const WARNS = { language: 'csvpath', code: '$[*][ @a = #nam ]', input: 'name\ntea\n' };
const SHADOWING = 'val x = 1\n{\n    var x = "two"\n    x = "three"\n}';

describe('running', () => {
  test.each([
    ['langur', 'total: 66.60', 'total'],
    ['CsvPath', '3 lines matched', '@record'],
    ['QTAwk', 'total 10.5', 'sold'],
    ['Chel', 'Middlemarch from Corner Books', 'known'],
    ['taskscript', 'ordered tea, served cocoa', 'served'],
  ])('%s runs its first example, in colour, and shows its variables', async (language, output, variable) => {
    await open();
    await press(language);
    await shown('#output').toContain(output);
    await shown('.variable .name').toContain(variable);
    await shown('#editor .token-keyword').not.toBe('');
    expect(await page.locator('#input').isVisible()).toBe(['CsvPath', 'QTAwk'].includes(language));
  });

  test('an edit runs by itself, and outlasts a visit to another language or example', async () => {
    await open();
    await replaceCode('writeln 6 * 7');
    await shown('#output').toBe('42\n');
    await press('Chel');
    await press('langur');
    await shown('.cm-line').toBe('writeln 6 * 7');
    await press('Closures');
    await shown('#output').toContain('Hello, Ada');
    await page.locator('.cm-content').press('ControlOrMeta+z');
    await shown('#output').toBe('42\n');
  });

  test('the input can be typed, dropped or opened', async () => {
    await open({ language: 'qtawk', code: '{ sum += $1; } END { print sum; }' });
    await page.locator('#input').fill('1\n2\n');
    await shown('#output').toBe('3\n');
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['10\n20\n'], 'numbers.txt'));
      return transfer;
    });
    await page.locator('#input').dispatchEvent('drop', { dataTransfer });
    await shown('#output').toBe('30\n');
    const choose = (buffer) =>
      page.locator('#file-picker').setInputFiles({ name: 'a.txt', mimeType: '', buffer });
    await choose(Buffer.from('100\n200\n'));
    await shown('#output').toBe('300\n');
    await choose(Buffer.from([80, 75, 3, 4, 0]));
    await shown('#notice').toBe('a.txt is not a text file.');
    expect(await page.locator('#input').inputValue()).toBe('100\n200\n');
  });
});

describe('stepping', () => {
  test('the arrow keys and the slider go back and forth, with the line and the variable marked', async () => {
    await open({ language: 'langur', code: SHADOWING });
    await shown('.variable[data-step] .value').toBe('"three"');
    await shown('.step-line').toContain('x = "three"');
    await page.keyboard.press('ArrowLeft');
    await shown('.variable[data-step] .value').toBe('"two"');
    await shown('.step-line').toContain('var x = "two"');
    await page.getByRole('slider').fill('0');
    await shown('.variable .value').toBe('1');
    await shown('.step-line').toBe('val x = 1');
    await press('Step forward');
    await shown('#step').toMatch(/enter\s+the block frame/i);
    await shown('#position').toBe('step 2 of 5');
  });

  test('frames are nested, and read-only and hidden variables are marked', async () => {
    await open({ language: 'langur', code: SHADOWING });
    await shown('.frame .frame .variable').toMatch(/^x\s+"three"\s+string\s+\w+$/);
    await shown('.is-hidden').toMatch(/^x\s+1\s+hidden\s+read-only\s+number\s+\w+$/);
  });

  test('a refused write shows its reason', async () => {
    await open({ language: 'csvpath', code: '$[*][ @top.increase = int(#0) ]', input: '5\n3\n' });
    await shown('#step .reason').toMatch(/^increase: .*3.*5/);
    await shown('.variable[data-step=refuse] .value').toBe('5');
    expect(await page.locator('#refusals i').count()).toBe(1);
  });

  test("a variable's story goes as far as the step", async () => {
    await open({ language: 'langur', code: 'var n = 1\nn = 2\nn = 3' });
    await page.locator('.variable').click();
    await shown('#story').toContain('n = 3, was 2');
    await page.keyboard.press('ArrowLeft');
    await shown('#story-title').toBe('why n: last written as 2');
    await page.keyboard.press('Escape');
    await expect.poll(() => page.locator('#story').isVisible()).toBe(false);
  });
});

describe('problems', () => {
  test('a diagnostic appears in place as you type, and goes when it is fixed', async () => {
    await open();
    await replaceCode('val price = 1\nwriteln "🍐", prize');
    await shown('.cm-lintRange-error').toBe('prize');
    await shown('#problems').toMatch(/error 2:14[^]*prize[^]*price/);
    expect(await page.locator('.error[data-problem]').getAttribute('data-problem')).toContain('prize');
    await page.locator('#problems .error button').click();
    await page.keyboard.press('Shift+End');
    await page.keyboard.type('price');
    await shown('#output').toBe('🍐1\n');
    await shown('#problems li, .cm-lintRange, [data-problem]').toBe('');
  });

  test('a run that fails keeps its output and its steps', async () => {
    await open({ language: 'chel', code: 'var list [a]\necho before\necho $list:2$' });
    await shown('#status').toBe('Failed');
    await shown('#output').toBe('before\n');
    await shown('#problems').toContain('error 3:');
    await shown('.variable .name').toBe('list');
  });

  test('a failure inside functions shows its call stack, which leads to the code', async () => {
    await open({
      language: 'langur',
      code: 'val inner = fn(n) { 1 / n }\nval outer = fn(n) { 1 + inner(n) }\nouter(0)',
    });
    await shown('.calls').toMatch(/^called from 2:\d+\ncalled from 3:\d+$/);
    await shown('.stack li').toBe('function at line 1\nfunction at line 2');
    await page.locator('.calls button').last().click();
    await page.keyboard.insertText('¦');
    await shown('.cm-line:last-child').toContain('¦');
  });

  test('a warning from the run is listed and marked like any other', async () => {
    await open(WARNS);
    await shown('#problems .warning').toMatch(/warning 1:\d+/);
    await shown('.cm-lintRange-warning').not.toBe('');
    await shown('#output').not.toContain('warning');
  });

  test('an endless loop can be stopped, and the page then runs again', async () => {
    await open({ language: 'langur', code: ENDLESS });
    await press('Stop');
    await shown('#status').toBe('Stopped');
    await replaceCode('writeln "alive"');
    await shown('#output').toBe('alive\n');
  });

  test('an endless loop that is left alone ends at the limit, and its last steps can be seen', async () => {
    await open({ language: 'langur', code: ENDLESS });
    await shown('#status').toBe('Stopped at a limit');
    await shown('#problems').toContain('5000 milliseconds');
    await shown('#position').toContain('the last 10,000 are kept');
    await shown('.variable .name').toContain('turns');
  });

  test.each([
    ['langur', 'val f = fn(n) { f(n + 1) }\nf(1)'],
    ['qtawk', 'function f(n) { f(n + 1); }\nBEGIN { f(1); }'],
    ['chel', 'sub f (\nparam n -numbered 1\nf $n$\n)\nf 1'],
    ['taskscript', 'set f task given n\n  f n + 1\nf 1'],
  ])('an endless recursion in %s ends at the limit, before the stack does', async (language, code) => {
    await open({ language, code });
    await shown('#problems').toContain('more than 500 deep');
    await shown('.frame .frame .name').toMatch(/^n$/m);
  });

  test('a script is granted nothing', async () => {
    await open({ language: 'qtawk', code: 'BEGIN { system("true"); }' });
    await shown('#problems').toContain('the playground grants no');
    await press('taskscript');
    await replaceCode('debug typeof ~fetch\ndebug typeof ~postMessage');
    await shown('#output').toBe('undefined\nundefined\n');
  });

  test("a user's text is shown as text", async () => {
    const markup = '<blink>hello</blink>';
    await open({ language: 'csvpath', code: `$[*][ @a = #0 print("${markup}") ]`, input: markup });
    await page.locator('.variable').click();
    for (const place of ['.written', '.matches', '.variable', '#step', '#story'])
      await shown(place).toContain(markup);
    expect(await page.locator('blink').count()).toBe(0);
  });
});

describe('links', () => {
  test('a copied link opens the same language, code and input', async () => {
    await open({ language: 'qtawk' }, { permissions: ['clipboard-read', 'clipboard-write'] });
    await replaceCode('{ print $2 " & ünï #" $1; }');
    await page.locator('#input').fill('1 100%\n');
    await press('Copy link');
    await shown('#notice').toBe('The link is copied.');
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    await page.goto(link);
    await shown('#output').toBe('100% & ünï #1\n');
    await shown('#languages [aria-pressed=true]').toBe('QTAwk');
  });

  test('a bad link says so, and the page still works', async () => {
    await open({ language: 'cobol', code: 'x' });
    await shown('#notice').toContain('names none of the languages');
    await shown('#status').toBe('Finished');
  });

  test('what is too long for a link is not cut short', async () => {
    await open({ language: 'qtawk' });
    await page.locator('#input').fill('x'.repeat(70_000));
    await press('Copy link');
    await shown('#notice').toContain('too long for a link');
    expect(page.url()).toBe(site.address);
    await page.reload();
    await shown('#languages [aria-pressed=true]').toBe('QTAwk');
    expect(await page.locator('#input').inputValue()).toHaveLength(70_000);
  });
});

test('the comparison runs a law in all five languages, and leads to its steps', async () => {
  await open();
  await press('Compare');
  await shown('.verdict h3').toBe('langur\nCsvPath\nQTAwk\nChel\ntaskscript');
  await shown('.verdict .written').toBe([2, 1, 2, 1, 2, 2, 2, 1].join('\n'));
  await shown('.verdict .empty').toContain('CsvPath has no blocks');
  await page.getByRole('link', { name: 'Step through it in QTAwk' }).click();
  await shown('.is-hidden .name').toBe('price');
  await page.goBack();
  await press('Aliasing');
  await shown('.verdict .written').toBe([1, 2, 2, 1, 2].join('\n'));
});

test.each([
  ['Shadowing', 'kinds.var.home is not set', "kinds.variable.home: ['script', 'call']"],
  ['Closures', "frames.function.captures: 'values'", "frames.call.sees: ['global', 'subscripts']"],
  [
    'Writing from a function',
    "frames.function.captures: 'values'",
    "frames.call.sees: ['global', 'subscripts']",
  ],
  ['Aliasing', "containers: 'copied'", "containers: 'immutable'"],
  ['Unknown names', "unknown.read: 'error'", "unknown.read: 'error'"],
  ['Letter case', 'names.ignoreCase is not set', 'names.ignoreCase: true'],
])('the comparison names the rule that decides %s', async (law, inLangur, inChel) => {
  await open({ law: 'shadowing' });
  await press(law);
  await shown('[aria-label=langur] .rules').toContain(inLangur);
  await shown('[aria-label=Chel] .rules').toContain(inChel);
});

test('the page says what it is, and leads to the manual and back', async () => {
  await open();
  await shown('#introduction').toContain('Five small languages');
  await page.getByRole('link', { name: 'Read the manual' }).click();
  await page.getByRole('link', { name: 'Tracing', exact: true }).last().click();
  await shown('main').toContain('--why');
  await page.locator('nav').getByRole('link', { name: 'Playground' }).click();
  await shown('#status').toBe('Finished');
});

describe('looks', () => {
  test('the theme follows the system until it is switched, and the switch is remembered', async () => {
    await open({}, { colorScheme: 'dark' });
    const isDark = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 99);
    expect(await isDark()).toBe(true);
    await press('Switch between light and dark');
    await page.reload();
    expect(await isDark()).toBe(false);
  });

  test.each([
    [{ language: 'csvpath' }, '.variable'],
    [{ law: 'aliasing' }, '.verdict'],
  ])('%o fits the width of a phone', async (fields, content) => {
    await open(fields, { viewport: { width: 340, height: 700 } });
    await shown(content).not.toBe('');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });

  test('on a phone, the frames are right under the slider, which keeps still', async () => {
    await open({ language: 'csvpath' }, { viewport: { width: 340, height: 700 } });
    await shown('.variable').not.toBe('');
    const boxOf = (selector) => page.locator(selector).first().boundingBox();
    const slider = await boxOf('#slider');
    expect((await boxOf('#frames')).y - slider.y - slider.height).toBeLessThan(20);
    await page.keyboard.press('ArrowLeft');
    expect(await boxOf('#slider')).toEqual(slider);
  });

  test('the keyboard alone leads from the code to a step and a story', async () => {
    await open({ language: 'langur', code: 'var n = 1\nn = 2' });
    await shown('#position').toBe('step 2 of 2');
    await page.locator('.cm-content').focus();
    for (const key of ['Escape', 'Home']) await page.keyboard.press(key);
    await shown('.variable .value').toBe('1');
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await shown('#story-title').toBe('why n: last written as 1');
  });
});
