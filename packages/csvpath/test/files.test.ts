import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { csvpath } from '@lvalue/csvpath';
import { describe, expect, test } from 'vitest';
import { failure, match } from './helpers.js';

const CLEAN = 'id,city,price\n1,Zürich,2.50\n\n2,"Oslo, ""N""",1200.75\n3,Lima €,4\n';
const REPORT = '$[1*][ push("at", line_number()) sum(#price) last.nocontrib() -> @last = #city ]';

function outcome(input, options = {}) {
  const { lines, scope, valid, errorOutput } = csvpath.run(REPORT, { input, ...options });
  return { lines, variables: scope.toObject(), valid, errorOutput };
}

const delimitedBy = (mark) => CLEAN.replace(/,(?! )/g, mark);
const byteByByte = (content) => Array.from(Buffer.from(content), (byte) => Uint8Array.of(byte));

describe.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.trimEnd()],
  ['gzip', gzipSync(CLEAN)],
  ['semicolons', delimitedBy(';')],
  ['tabs', delimitedBy('\t')],
  ['pipes', delimitedBy('|')],
  ["Excel's sep= line", `sep=:\r\n${delimitedBy(':')}`],
  ['headers in another case, with spaces', CLEAN.replace('city,price', ' City ,PRICE')],
  ['a title, and headerLine', `Report, 2025\n\n${CLEAN}`, { headerLine: 3 }],
  [
    'a named delimiter and quote',
    delimitedBy('^').replace('"Oslo, ""N"""', `'Oslo, "N"'`),
    { delimiter: '^', quote: "'" },
  ],
  ['a named encoding', Buffer.from(CLEAN.replace('€', '\xA4'), 'latin1'), { encoding: 'iso-8859-15' }],
])('a file with %s', (_, content, options) => {
  const expected = {
    lines: [
      ['1', 'Zürich', '2.50'],
      ['2', 'Oslo, "N"', '1200.75'],
      ['3', 'Lima €', '4'],
    ],
    variables: { at: [1, 3, 4], sum: 1207.25, last: 'Lima €' },
    valid: true,
    errorOutput: '',
  };
  test('reads as the clean one', () => expect(outcome(content, options)).toEqual(expected));
  test('reads so a byte at a time', () => expect(outcome(byteByByte(content), options)).toEqual(expected));
});

const spectrum = dirname(createRequire(import.meta.url).resolve('csv-spectrum'));

test.each(readdirSync(join(spectrum, 'csvs')))('csv-spectrum: %s', (name) => {
  const [headers, ...lines] = csvpath.run('$[*][]', {
    input: readFileSync(join(spectrum, 'csvs', name)),
  }).lines;
  const expected = [
    JSON.parse(readFileSync(join(spectrum, 'json', name.replace(/csv$/, 'json')), 'utf8')),
  ].flat();
  // This one's two files disagree about the telephone number.
  if (name === 'location_coordinates.csv') expected[0]['Contact Phone Number'] = '2095257564';
  expect(lines.map((cells) => Object.fromEntries(headers.map((header, at) => [header, cells[at]])))).toEqual(
    expected,
  );
});

test('decimal commas are read where the file leaves no doubt', () => {
  const { scope, errorOutput } = match('push("s", float(#n))', {
    input: 'k;n\na;1,234\nb;2,5\nc;1.200\nd;1.234,56\ne;1 000,5\n',
  });
  expect([scope.get('s'), errorOutput]).toEqual([[1.234, 2.5, 1200, 1234.56, 1000.5], '']);
});

test('another date settles which of day and month is first', () => {
  const { scope, errorOutput } = match('push("s", date(#d))', { input: 'd\n03/04/2025\n25/04/2025\n' });
  expect([scope.get('s'), errorOutput]).toEqual([['2025-04-03', '2025-04-25'], '']);
});

test.each([
  ['last() holds it back', 'last.nocontrib()', '\n'],
  ['it has no newline', 'yes()', ''],
])('the last line settles a date and a number, where %s', (_, component, ending) => {
  const input = `n;d\n1,234;03/04/2025\n2,5;25/04/2025${ending}`;
  const { scope, errorOutput } = match(`push("s", float(#n), date(#d)) ${component}`, { input });
  expect([scope.get('s'), errorOutput]).toEqual([[1.234, '2025-04-03', 2.5, '2025-04-25'], '']);
});

test('a number that a chunk cuts short settles nothing', () => {
  const input = ['k;n\na;1,234\nb;5,678\nc;9,87', '6\n'];
  expect(match('@n.latch = float(#n)', { input }).scope.get('n')).toBe(1234);
});

test('a header line beyond the end of the file is named', () => {
  expect(match('yes()', { headerLine: 99 }).errorOutput).toMatch(/ends before the header line, 99/);
});

test('a header that is a year is found by its name', () => {
  expect(match('@a = #2024 @b = #1', { input: 'k,2024,1\nx,5,6\n' }).scope.toObject()).toEqual({
    a: '5',
    b: '5',
  });
});

test.each([
  [
    'a missing header',
    '#prize',
    CLEAN,
    /line 1 of the input: there is no header 'prize'[^]*did you mean 'price'/,
  ],
  ['two headers that fit', '#ID', 'id,Id\n1,2\n', /'id' and 'Id' both fit/],
  ['a repeated header', '#a', 'a,a\n1,2\n', /'a' stands twice/],
  ['a title', 'yes()', `Report\n\n${CLEAN}`, /line 1 .* title above the header on line 3[^]*--header-line 3/],
  ['two lines that could be the header', '#city', `a,b,c\ncity,,\n${CLEAN}`, /line 2 has it/],
  [
    'rows of only separators at the end',
    'yes()',
    `${CLEAN},,\n,,\r\n,,`,
    /line 6 .* 3 rows of empty[^]*--as-is/,
  ],
  ['an ambiguous date', 'date(#d)', 'd\n03/04/2025\n05/06/2025\n', /line 2 .* 03\/04\/2025 is ambiguous/],
  ['dates in both orders', 'date(#d)', 'd\n13/04/2025\n04/13/2025\n', /line 3 .* the other way round/],
  [
    'an ambiguous number',
    'float(#n)',
    'k;n\na;1,234\nb;5,678\n',
    /line 2 .* could mark thousands or decimals/,
  ],
  ['an unclosed quote', 'yes()', 'a,b\n"x\ny",1\n2,"open\n3,4\n', /line 4 .* never closed/],
  ['a stray quote', 'yes()', 'a,b\n1,"x"y\n2,"z"w\n', /line 2 .* after its closing quote/],
  ['a broken character', 'yes()', Buffer.from([...Buffer.from('a\né\n'), 0xe9, 10]), /not UTF-8/],
  ['no lines', 'yes()', '', /has no lines/],
  ['a misspelt qualifier', '@x.onmach = 1', CLEAN, /'onmach' is not a qualifier[^]*did you mean 'onmatch'/],
])('%s gets one warning, and the run goes on', (_, components, input, message) => {
  const { errorOutput, valid } = match(components, { input });
  expect(errorOutput).toMatch(message);
  expect([errorOutput.match(/warning:/g).length, valid]).toEqual([1, true]);
});

test('a stray quote costs no other line', () => {
  expect(match('', { input: 'a,b\n1,"x"y\n2,"z"\n' }).lines).toEqual([
    ['1', 'xy'],
    ['2', 'z'],
  ]);
});

test.each([
  ['PK\x03\x04\x14\0\0\0xl/', /workbook.* cut short/],
  ['\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1', /Excel/],
  ['\x89PNG\r\n\x1A\n\0\0\0\r', /binary/],
  [gzipSync(CLEAN).subarray(0, 30).toString('latin1'), /cut short/],
])('a file that is no CSV is refused: %#', (content, message) => {
  expect(failure(() => outcome(Buffer.from(content, 'latin1'))).message).toMatch(message);
});
