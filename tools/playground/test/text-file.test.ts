import { expect, test } from 'vitest';
import { readTextFile } from '../src/text-file.js';

const fileOf = (bytes) => new File([bytes], 'data.csv');

test.each([
  ['UTF-8', Buffer.from('café')],
  ['UTF-8 with a byte-order mark', Buffer.from('\uFEFFcafé')],
  ['UTF-16', Buffer.from('\uFEFFcafé', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\uFEFFcafé', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('café', 'latin1')],
])('a file in %s is read', async (_, bytes) => {
  expect(await readTextFile(fileOf(bytes))).toBe('café');
});

test('a binary file is refused', async () => {
  await expect(readTextFile(fileOf(Buffer.from([80, 75, 3, 4, 0])))).rejects.toThrow(
    'data.csv is not a text file',
  );
});

test('a large file is refused, not cut short', async () => {
  await expect(readTextFile(fileOf('x'.repeat(1_000_001)))).rejects.toThrow('data.csv is over 1 MB');
});
