import { Readable } from 'node:stream';
import { csvpath, matchedLines } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { ORDERS } from './helpers.js';

function endless() {
  const state = { made: 0, closed: false };
  async function* input() {
    try {
      yield 'n,twice\n';
      for (;;) yield `${++state.made},${2 * state.made}\n`;
    } finally {
      state.closed = true;
    }
  }
  return { state, input: input() };
}

test.each([
  ['a Node stream', () => Readable.from([...ORDERS])],
  ['a web stream', () => new Blob([ORDERS]).stream()],
])('%s can be read, even twice', async (_, stream) => {
  const { lines, scope } = await csvpath.runAsync('$[1*][ @all = total_lines() last() ]', {
    input: stream(),
  });
  expect([lines, scope.get('all')]).toEqual([[['3', 'Lima', '9']], 4]);
});

test('matchedLines reads no further than it is asked, and closes its input', async () => {
  const { state, input } = endless();
  const seen = [];
  for await (const [number] of matchedLines('$[1*][ even(#n) not(last()) ]', { input })) {
    await new Promise((resolve) => setTimeout(resolve, 1));
    if (seen.push(number) === 3) break;
  }
  await new Promise((resolve) => setImmediate(resolve));
  expect([seen, state]).toEqual([['2', '4', '6'], { made: 7, closed: true }]);
});

test('matchedLines returns the result, and throws what the run throws', async () => {
  const lines = matchedLines('$[3][ sum(#qty) ]', { input: ORDERS });
  expect((await lines.next()).value).toEqual(['3', 'Lima', '9']);
  expect((await lines.next()).value.scope.get('sum')).toBe(9);
  await expect(matchedLines('$[*][ nope() ]').next()).rejects.toMatchObject({ code: 'unknown-function' });
});

test('a scan that ends early does not wait for the end of its input', async () => {
  const { lines } = await csvpath.runAsync('$[2][]', { input: endless().input });
  expect(lines).toEqual([['2', '4']]);
});

test('onLine and onPrint take the output in place of the result', () => {
  const taken = [];
  const take = (item) => taken.push(item);
  const { lines, printouts } = csvpath.run('$[1][ print("hi") ]', {
    input: ORDERS,
    onLine: take,
    onPrint: take,
  });
  expect([taken, lines, printouts]).toEqual([['hi', ['1', 'Oslo', '4']], [], []]);
});
