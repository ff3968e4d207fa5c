import { csvpath } from '@lvalue/csvpath';
import { describe, expect, test } from 'vitest';
import { command, failure, match } from './helpers.js';

const TABLE = 'Item,Amount\ntea,10\njam,5\n';

function summed(input, options = {}) {
  const { scope, errorOutput } = match('sum(#Amount)', { input, ...options });
  return [scope.get('sum'), errorOutput];
}

describe('above the header', () => {
  test.each([
    ['a title', `Sales\n\n${TABLE}`, 3],
    ['a title padded to the width of the table', `Sales,\n,\n${TABLE}`, 3],
    ['account details', '"Konto";"1"\r\n \r\n"Saldo:";"1,5"\r\nItem;Amount\r\ntea;10,5\r\njam;4,5\r\n', 4],
  ])('%s is passed over, with a note', (_, input, line) => {
    expect(summed(input)).toEqual([
      15,
      expect.stringMatching(`line ${line} .* is read as the header, since`),
    ]);
    expect(summed(input, { headerLine: line })).toEqual([15, '']);
  });

  test.each([
    ['two lines could be the header', 'sum(#Amount)', `Sales\nAmount,15\n${TABLE}`, {}],
    ['the csvpath manages its headers', '#Amount reset_headers()', `Sales\n${TABLE}`, {}],
    ['the csvpath names no header', '#1', `Sales\n${TABLE}`, {}],
    ['the file is read as it is', 'sum(#Amount)', `Sales\n${TABLE}`, { asIs: true }],
  ])('nothing is passed over where %s', (_, components, input, options) => {
    const { scope } = csvpath.run(`$[*][ @first.latch = #0 ${components} ]`, { input, ...options });
    expect(scope.get('first')).toBe('Sales');
  });
});

describe('below the table', () => {
  test.each([
    ['Total,15\n', 'totals', 1],
    ['GRAND TOTAL:,99\n', 'totals', 1],
    [',15\n', 'totals', 1],
    ['Both,15', 'totals', 1],
    ['\nSumme,15\nPrinted on 5 May\n', 'totals', 3],
    ['\n"For your records."\n\nDownloaded 2026-01-07\n', 'a notice', 4],
    ['*** End ***,\n', 'a notice', 1],
  ])('%j draws a warning, whose advice works', (footer, what, footerLines) => {
    expect(summed(TABLE + footer)[1]).toMatch(new RegExp(`${what}[^]*--footer-lines ${footerLines},`));
    expect(summed(TABLE + footer, { footerLines })).toEqual([15, '']);
  });

  test.each([
    `${TABLE}Total Recall,7\n`,
    `${TABLE}New York,\n`,
    'Item,Amount\na,1\nb,2\nc,3\n',
    'Item,Amount\na,10\nb,20\nc,30\n',
  ])('an ordinary last row draws none: %j', (input) => expect(summed(input)[1]).toBe(''));

  test('the sums at the end of a long file are noticed', () => {
    const input = `Item,Amount\n${'tea,1.125\n'.repeat(4000)}All,4500\n`;
    expect(summed(input)).toEqual([9000, expect.stringMatching(/line 4002 .* totals/)]);
  });

  test('last() and total_lines() know nothing of the footer', () => {
    const options = { input: `${TABLE}Total,15\n`, footerLines: 1 };
    const { scope } = match('last() -> push("s", #Item, total_lines())', options);
    expect(scope.get('s')).toEqual(['jam', 3]);
  });

  test('only the footer is held back', () => {
    let read = 0;
    function* input() {
      for (; read < 1000; read++) yield TABLE;
    }
    expect(csvpath.run('$[1][]', { input: input(), footerLines: 5 }).lines).toEqual([['tea', '10']]);
    expect(read).toBeLessThan(10);
  });

  test('rows of only separators are dropped with a warning, unless the file is read as it is', () => {
    const input = `${TABLE},\n,\n`;
    const check = 'empty(headers()) -> fail()';
    expect(match(check, { input })).toMatchObject({
      valid: true,
      errorOutput: expect.stringContaining('--as-is'),
    });
    expect(match(check, { input, asIs: true })).toMatchObject({ valid: false, errorOutput: '' });
  });
});

test.each([
  ['a space before a quote', '"Item", "Amount"\ntea, "1,200"\n', 1200],
  ['lines of only spaces', `${TABLE}  \noil,1\n `, 16],
  ['negative amounts', 'Item,Amount\na,(12.50)\nb,20.00-\nc,"($1,000)"\n', -1032.5],
  ['negative amounts with decimal commas', 'Item;Amount\na;(2,5)\nb;1.200,50-\n', -1203],
])('a file with %s gives the right sum, in silence', (_, input, sum) => {
  expect(summed(input)).toEqual([sum, '']);
});

test.each(['(-5)', '5--', '(5', '()'])('%s is no number', (cell) => {
  expect(match('sum(#a)', { input: `a\n${cell}\n` }).errors).toMatchObject([{ code: 'type', value: cell }]);
});

test.each([
  ['a;b\n1;2\n', [['a;b'], ['1;2']]],
  ['\uFEFFa\n \n', [['\uFEFFa'], [' ']]],
  ['a, "b,c"\n', [['a', ' "b', 'c"']]],
  ['"a\r\nb"\r\n', [['a\nb']]],
])('as it is, %j is read with no guess', (input, lines) => {
  expect(csvpath.run('$[*][]', { input, asIs: true }).lines).toEqual(lines);
});

test('as it is, a header has only its exact name, and a number is an index', () => {
  const { scope } = match('@a = #item @b = #2024', { input: 'Item,2024\nx,5\n', asIs: true });
  expect(scope.toObject()).toEqual({ a: null, b: null });
});

test('the command takes both flags', () => {
  const { stdout } = command(['--as-is', '--footer-lines', '1', '$[1*][]'], { input: `${TABLE},\nend\n` });
  expect(stdout).toBe('tea,10\njam,5\n,\n');
});

test.each([{ footerLines: -1 }, { footerLines: 1.5 }, { asIs: 'yes' }])('%j is refused', (options) => {
  expect(failure(() => match('', options)).code).toBe('usage');
});
