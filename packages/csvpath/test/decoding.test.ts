import { constants, gzipSync } from 'node:zlib';
import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { cutUp, failure, randomFrom } from './helpers.js';

const TABLE = `id,amount\n${Array.from({ length: 40 }, (_, id) => `${id},${id * id * 100}\n`).join('')}`;
const linesOf = (input, options = {}) => csvpath.run('$[*][]', { input, ...options }).lines;
const LINES = linesOf(TABLE);

function linesOrCode(input) {
  try {
    return linesOf(input);
  } catch (error) {
    return error.code;
  }
}

test.each([0, 9])(
  'any change to a gzip file of level %i is refused, or leaves the data the same',
  (level) => {
    const random = randomFrom(13);
    const sound = gzipSync(TABLE, { level });
    for (let at = 0; at < sound.length; at++) {
      const changed = Buffer.from(sound);
      changed[at] ^= 1 << random(8);
      expect([LINES, at < 2 ? 'unsupported' : 'file']).toContainEqual(linesOrCode(cutUp(changed, random)));
      if (at > 1) expect(linesOrCode(sound.subarray(0, at))).toBe('file');
    }
  },
);

test('a gzip file that is cut at a flush point is refused', () => {
  const cut = gzipSync(TABLE.slice(0, 50), { finishFlush: constants.Z_SYNC_FLUSH });
  expect(failure(() => linesOf(cut)).message).toMatch(/cut short/);
});

test('members, names and zeros after the last member are read, wherever the chunks are cut', () => {
  const random = randomFrom(17);
  const [first, empty, second] = [TABLE.slice(0, 99), '', TABLE.slice(99)].map((part) => gzipSync(part));
  const named = [Buffer.from('\x1f\x8b\x08\x0c\0\0\0\0\0\x03\x02\0xya.csv\0', 'latin1'), first.subarray(10)];
  for (let zeros = 0; zeros < 40; zeros++) {
    const file = Buffer.concat([...named, empty, second, Buffer.alloc(zeros)]);
    expect(linesOf(cutUp(file, random))).toEqual(LINES);
    expect(linesOrCode(Buffer.concat([file, Buffer.from('x')]))).toBe('file');
  }
});

test('Windows-1252 has its euro sign in a file of any length', () => {
  for (const above of ['', 'a\n', 'a\n'.repeat(50_000)])
    for (const encoding of ['windows-1252', undefined])
      expect(linesOf(Buffer.from(`${above}\x80\n`, 'latin1'), { encoding }).at(-1)).toEqual(['€']);
});

test('the encoding that is guessed does not depend on the cuts', () => {
  const random = randomFrom(19);
  const pieces = ['a', 'b', '\n', '\xe9', '\x80', '\xc3\xa9', '\xf0\x9f\x98\x80', '\xe2\x82'];
  for (let round = 0; round < 500; round++) {
    const text = Array.from({ length: random(12) }, () => pieces[random(pieces.length)]).join('');
    const bytes = Buffer.from(`${['', '\xef\xbb\xbf'][random(2)]}name\n${text}`, 'latin1');
    const options = { asIs: round % 4 === 0 };
    expect(linesOf(cutUp(bytes, random), options), JSON.stringify(text)).toEqual(linesOf(bytes, options));
  }
});
