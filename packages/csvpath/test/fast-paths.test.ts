// Each quick way to a result is held to a slower one, which the same request takes when it is put another way.
import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { cutUp, match, randomFrom } from './helpers.js';

const random = randomFrom(26);
const pick = (...choices) => choices[random(choices.length)];
const several = (count, make) => Array.from({ length: count }, make);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

function outcome(components, options) {
  const { lines, scope, errorOutput } = csvpath.run(
    `~ validation-mode: no-raise, print ~ $[1*][ ${components} ]`,
    options,
  );
  return { lines, variables: scope.toObject(), messages: errorOutput.match(/(?:warning|error): .*/g) };
}

test('cells in tidy quotes are those of a row that is read in full', () => {
  const cell = () => several(random(4), () => pick('a', '5', '.', ',', '"', ' ', 'é', '\r')).join('');
  const components = 'push("seen", #c) push("seen", #a) push("seen", #b) push("more", gt(#b, 5))';
  for (let round = 0; round < 80; round++) {
    const rows = several(1 + random(5), () =>
      several(3, cell)
        .map((text) => (/^[^",\r]+$/.test(text) && random(2) ? text : quoted(text)))
        .join(','),
    );
    const ending = pick('\n', '\r\n');
    // A newline in its last cell keeps a row from being tidy.
    const [tidy, full] = ['"z"', '"\nz"'].map((last) => {
      const input = `a,b,c,d${ending}${rows.map((row) => `${row},${last}${ending}`).join('')}`;
      const { lines, variables } = outcome(`${components} or(yes(), no())`, { input });
      return [lines.map((line) => line.slice(0, 3)), variables];
    });
    expect(tidy).toEqual(full);
  }
});

test('lines in stretches are those that come one at a time', () => {
  const line = () => pick('1,2', '3,4', '5,6', '"7",8', '"9","1"', ' 2,3', ',', '', 'Total,90', '4,5\r');
  for (let round = 0; round < 40; round++) {
    const text = `a,b\n${several(random(90), line).join('\n')}`;
    const components = `${pick('', 'last.nocontrib() ->')} @at = line_number() sum(#b)`;
    const options = { footerLines: pick(0, 0, 3), asIs: random(4) === 0 };
    const singly = text.split(/(?<=\n)/).map((piece) => Buffer.from(piece));
    const expected = outcome(components, { ...options, input: singly });
    expect(outcome(components, { ...options, input: text })).toEqual(expected);
    expect(outcome(components, { ...options, input: cutUp(text, random) })).toEqual(expected);
  }
});

test('numbers read in place are those of the coercion table', () => {
  const cell = () => several(random(7), () => pick('1', '5', '0', '0', '.', '-', ' ')).join('');
  const components = `push("f", float(#a)) push("g", gt(#a, 5)) push("l", lte(#a, 1.5)) push("r", round(#a, 1))
    push("i", integer(#a, 500, 1)) push("s", string(#a, 4, 2)) #a == "5" -> counter.fives()`;
  for (let round = 0; round < 40; round++) {
    const delimiter = pick(',', ';');
    const rows = several(8, () => `${pick(cell(), quoted(cell()))}${delimiter}${pick('x', '"1,50"')}\n`);
    const input = `a${delimiter}b\n${rows.join('')}`;
    expect(outcome(components, { input })).toEqual(outcome(components, { input, trace: true }));
  }
});

test('a date of digits alone is read as any other is', () => {
  const two = (bound) => String(random(bound)).padStart(2, '0');
  const datesIn = (cells, format = '') =>
    outcome(`push("dates", concat(datetime(#a${format}), ""))`, { input: `a\n${cells.join('\n')}\n` })
      .variables;
  const days = several(300, () => `${two(21)}${two(100)}-${two(14)}-${two(33)}`);
  const times = days.map((day) => `${day} ${two(26)}:${two(62)}:${two(62)}`);
  // A weekday, and the code %e for %d, each keep a date from the quick reading.
  for (const cells of [days, times, times.map((time) => time.replace(' ', 'T'))])
    expect(datesIn(cells)).toEqual(datesIn(cells.map((cell) => `Mon ${cell}`)));
  expect(datesIn(times, ', "%Y-%m-%d %H:%M:%S"')).toEqual(datesIn(times, ', "%Y-%m-%e %H:%M:%S"'));
  const packed = days.map((day) => day.replaceAll('-', ''));
  expect(datesIn(packed, ', "%Y%m%d"')).toEqual(datesIn(packed, ', "%Y%m%e"'));
  expect(String(datesIn(days).dates)).toMatch(/\d{4}-\d\d-\d\d 00:00:00/);
});

test("a string's bounds are in characters", () => {
  const input = 'a\n😀\n😀😀\nab\n😀😀😀\nabcd\n';
  expect(match('string(#a, 3, 2)', { input }).lines.flat()).toEqual(['😀😀', 'ab', '😀😀😀']);
});
