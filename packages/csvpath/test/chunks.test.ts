import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { cutUp, match, randomFrom } from './helpers.js';

function outcome(source, options) {
  const { lines, scope, errorOutput } = csvpath.run(source, options);
  return { lines, variables: scope.toObject(), warnings: errorOutput.match(/warning: .*/g)?.sort() };
}

test('any table reads back, wherever its chunks are cut', () => {
  const random = randomFrom(7);
  const cell = () =>
    Array.from({ length: random(4) }, () => ['a', 'é', ',', '"', '\n', '\r\n', ' ', '😀'][random(8)]).join(
      '',
    );
  const quoted = (text) =>
    /[",\n]/.test(text) || random(5) === 0 ? `"${text.replaceAll('"', '""')}"` : text;
  for (let round = 0; round < 300; round++) {
    const body = Array.from({ length: random(6) }, () => Array.from({ length: 2 + random(3) }, cell));
    const rows = [['a', 'b'], ...body, ['z', cell()]];
    const ending = ['\n', '\r\n'][random(2)];
    const text = rows.map((row) => row.map(quoted).join(',')).join(ending) + ending.repeat(random(2));
    const source = `$[*][ ${round % 2 ? 'last.nocontrib() ->' : ''} @last = line_number() ]`;
    const { lines, variables } = outcome(source, { input: cutUp(text, random) });
    expect([lines, variables.last]).toEqual([rows, rows.length - 1]);
  }
});

const PIECES = [
  'a',
  '5',
  'é',
  ',',
  ',',
  '"',
  '""',
  '"a" ',
  ' "b"',
  ' ',
  '\n',
  '\n',
  '\r\n',
  '\r',
  ',\n',
  '\nTotal,5\n',
];
const STARTS = ['a,b\n1,2\n', 'a,b\r\n1,2\r\n', 'a,b\r1,2\r', 'Title\n\na,b\n1,2\n'];

test.each([{}, { asIs: true }, { footerLines: 2 }, { headerLine: 2, delimiter: ',' }])(
  'any text, sound or not, gives the same rows and warnings however it is cut: %j',
  (options) => {
    const random = randomFrom(11);
    for (let round = 0; round < 400; round++) {
      const body = Array.from({ length: random(40) }, () => PIECES[random(PIECES.length)]).join('');
      const text = STARTS[random(STARTS.length)] + body;
      const ending = round % 2 ? 'last.nocontrib() -> @last = line_number()' : '';
      const source = `$[*][ @b = #b push("at", line_number()) ${ending} ]`;
      const whole = outcome(source, { ...options, input: text });
      expect(outcome(source, { ...options, input: cutUp(text, random) }), JSON.stringify(text)).toEqual(
        whole,
      );
    }
  },
);

test('the delimiter and the header that are detected do not depend on the cuts', () => {
  const random = randomFrom(5);
  const pieces = [...PIECES, ';', ';', '\t', '|', 'b', '\nb;a\n'];
  for (let round = 0; round < 1000; round++) {
    const text = Array.from({ length: random(60) }, () => pieces[random(pieces.length)]).join('');
    const source = round % 2 ? '$[*][ @b = #b ]' : '$[*][]';
    const { lines } = csvpath.run(source, { input: text });
    expect(csvpath.run(source, { input: cutUp(text, random) }).lines, JSON.stringify(text)).toEqual(lines);
  }
});

test('a space after a closing quote stays in its cell, with or without a stray quote above', () => {
  for (const above of ['x,1', '"x"y,1'])
    expect(match('', { input: `a,b\n${above}\n"a" ,2\n` }).lines[1]).toEqual(['a ', '2']);
});

test('JSON Lines give the same rows however they are cut', () => {
  const random = randomFrom(3);
  const input = '{"a":"é\\n😀","b":1.50}\r\n\n{"b":2,"a":[1]}\n{"a":null}';
  const expected = [['é\n😀', '1.50'], [[1], '2'], ['']];
  for (let round = 0; round < 50; round++)
    expect(csvpath.run('$[*][]', { input: cutUp(input, random) }).lines).toEqual(expected);
});
