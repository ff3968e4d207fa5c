import { dayNumber, daysInMonth, expandTimeFormat, timeField } from '@lvalue/core/calendar';
import { crc32, decodeText } from '@lvalue/core/decoding';
import { exponential, fixed, general } from '@lvalue/core/digits';
import { expect, test } from 'vitest';

test('the lengths of the months add up to the day numbers, in early years too', () => {
  expect(dayNumber(1, 1, 1)).toBe(-719_162);
  for (const year of [-4, 0, 99, 1900, 2000, 2023, 2024])
    for (let month = 1; month <= 12; month++)
      expect(dayNumber(year, month + 1, 1) - dayNumber(year, month, 1)).toBe(daysInMonth(year, month));
});

test('the first days of a year can be in the last week of the one before', () => {
  const clock = new Date('2021-01-03T00:05Z');
  expect([...'GVUWjuI'].map((letter) => timeField(clock, letter)).join(' ')).toBe('2020 53 01 00 003 7 12');
  expect(expandTimeFormat('%%F %F')).toBe('%%F %Y-%m-%d');
});

test('only an exact tie goes to the even digit', () => {
  expect([fixed(0.125, 2), fixed(0.375, 2), fixed(2.675, 2), fixed(2.5, 0)]).toEqual([
    '0.12',
    '0.38',
    '2.67',
    '2',
  ]);
  expect([exponential(9.5, 0), general(1e23, 17, false)]).toEqual(['1e+01', '9.9999999999999992e+22']);
});

test('a whole file is read in any of the usual encodings', () => {
  const files = [Buffer.from('\ufeffa€'), Buffer.from('a€', 'utf16le'), Buffer.from([0x61, 0x80])];
  expect(files.map(decodeText)).toEqual(['a€', 'a€', 'a€']);
  expect(crc32(Buffer.from('6789'), crc32(Buffer.from('12345')))).toBe(0xcbf43926);
});
