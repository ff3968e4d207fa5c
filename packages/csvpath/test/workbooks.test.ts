import { csvpath } from '@lvalue/csvpath';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { command, failure, match } from './helpers.js';

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
  <numFmt numFmtId="165" formatCode="0.00&quot; days&quot;;[Red]0.00"/></numFmts>
  <cellXfs>${[0, 14, 164, 21, 165, 46].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;
const STRINGS = '<sst><si><t>Item</t></si><si><r><t>te</t></r><r><t>a</t></r><rPh><t>x</t></rPh></si></sst>';

function workbook(sheets, { properties = '', level = 6 } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => link(`s${at}`, 'worksheet', `sheet${at}.xml`)).join('')}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', '/xl/strings.xml')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/strings.xml': STRINGS,
  };
  names.forEach(
    (name, at) =>
      (parts[`xl/sheet${at}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`),
  );
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level,
  });
}

const cell = (value) =>
  typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const rows = (...table) => table.map((values) => `<row>${values.map(cell).join('')}</row>`).join('');
const linesOf = (input, options) => csvpath.run('$[*][]', { input, ...options }).lines;
const BOOK = { First: rows(['a'], [1]), 'Q 2': rows(['b'], [2]) };

test.each([
  ['<c t="s"><v>1</v></c>', 'tea'],
  ['<c t="inlineStr"><is><t>a &amp; &#x1F600;_x000D_</t></is></c>', 'a & 😀\r'],
  ['<c><v>1.1000000000000001</v></c>', '1.1'],
  ['<c t="b"><v>1</v></c>', 'True'],
  ['<c t="e"><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c><f>1+1</f><v>2</v></c>', '2'],
  ['<c t="str"><f>"a"</f><v>a</v></c>', 'a'],
  ['<c s="1"><v>45720</v></c>', '2025-03-04'],
  ['<c s="1"><v>1</v></c>', '1900-01-01'],
  ['<c s="2"><v>45720.4375</v></c>', '2025-03-04T10:30:00'],
  ['<c s="3"><v>0.75</v></c>', '18:00:00'],
  ['<c s="4"><v>45720</v></c>', '45720'],
  ['<c s="5"><v>1.5</v></c>', '36:00:00'],
  ['<c t="d"><v>2025-03-04T00:00:00Z</v></c>', '2025-03-04'],
])('the cell %s is %j', (xml, text) => {
  expect(linesOf(workbook({ One: `<row>${xml}</row>` }))).toEqual([[text]]);
});

test('dates may count from 1904', () => {
  const input = workbook({ One: '<row><c s="1"><v>44258</v></c></row>' }, { properties: 'date1904="1"' });
  expect(linesOf(input)).toEqual([['2025-03-04']]);
});

test('cells and rows that are not stored are empty', () => {
  const One = `${rows(['a', 'b'])}<row r="3"><c r="B3"><v>1</v></c></row>`;
  expect(linesOf(workbook({ One }))).toEqual([
    ['a', 'b'],
    ['', ''],
    ['', '1'],
  ]);
});

test('the first sheet is read, or the one after #', () => {
  const files = { 'book.xlsx': workbook(BOOK) };
  expect(command(['$book.xlsx[*][]'], { files }).stdout).toBe('a\n1\n');
  expect(command(['$book.xlsx#Q 2[*][]'], { files }).stdout).toBe('b\n2\n');
  expect(command(['--sandbox', '$[*][]', 'book.xlsx#q 2'], { files }).stdout).toBe('b\n2\n');
  expect(command(['$book.xlsx#Frist[*][]'], { files }).stderr).toMatch(/no sheet 'Frist'[^]*mean 'First'/);
});

test('titles and totals are treated as in any other file', () => {
  const input = workbook({
    One: rows(['Sales'], ['Item', 'Amount'], ['tea', 10], ['jam', 5], ['Total', 15]),
  });
  expect(match('sum(#Amount)', { input }).errorOutput).toMatch(/line 2 .* the header[^]*line 5 .* totals/);
  expect(match('sum(#Amount)', { input, footerLines: 1 }).scope.get('sum')).toBe(15);
});

test('a formula that was never computed draws a warning', () => {
  const input = workbook({ One: `${rows(['a'])}<row><c><f>1+1</f></c></row>` });
  expect(match('', { input }).errorOutput).toMatch(/line 2 .* no stored value/);
});

test('a workbook that is cut short anywhere is refused', () => {
  const whole = workbook(BOOK);
  for (let length = 4; length < whole.length; length += 7)
    expect(failure(() => linesOf(whole.subarray(0, length))).message).toMatch(/cut short/);
});

test('a changed digit is refused', () => {
  const bytes = Buffer.from(workbook({ One: rows([12345]) }, { level: 0 }));
  bytes.write('9', bytes.indexOf('12345'));
  expect(failure(() => linesOf(bytes)).message).toMatch(/damaged/);
});

test('a workbook that unpacks past the limit is refused, as is one that understates its size', () => {
  const bytes = Buffer.from(workbook({ One: ' '.repeat(1_000_000) }));
  const limits = { string: 100_000 };
  expect(failure(() => linesOf(bytes, { limits }))).toMatchObject({ code: 'limit-string' });
  // The directory has a part's size 22 bytes before its name.
  bytes.writeUInt32LE(1000, bytes.lastIndexOf('xl/sheet0.xml') - 22);
  expect(failure(() => linesOf(bytes, { limits })).message).toMatch(/damaged/);
});

test.each([
  [Buffer.from('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1', 'latin1'), /encrypted or in the old .xls/],
  [zipSync({ 'content.xml': strToU8('<a/>') }), /other than .xlsx/],
])('another kind of container is refused by name: %#', (input, message) => {
  expect(failure(() => linesOf(input))).toMatchObject({
    code: 'unsupported',
    message: expect.stringMatching(message),
  });
});
