// The boxed tables of `row_table()` and its kin.
import { checkSize } from '@lvalue/core';
import { lengthOf } from '../values/text.js';

/** A column of numbers stands to the right. Cells keep the spelling that they have. */
export function drawTable(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = titles.map((title, index) => {
    const texts = rows.map((row) => (row[index] ?? '').trim());
    const widest = texts
      .flatMap((text) => text.split('\n'))
      .reduce((most, part) => Math.max(most, lengthOf(part)), 0);
    const isNumeric = texts.length > 0 && texts.every((text) => /^[-+]?\d+(?:\.\d+)?$/.test(text));
    return { width: Math.max(widest, lengthOf(title) + 2), isNumeric };
  });
  const rule = ([left, middle, right]: string): string =>
    left + columns.map(({ width }) => '─'.repeat(width + 2)).join(middle) + right;
  const between = rule('├┼┤');
  let size = 0;

  function drawRow(row: readonly string[]): string {
    const cells = columns.map((_, index) => (row[index] ?? '').trim().split('\n'));
    const height = cells.reduce((most, parts) => Math.max(most, parts.length), 1);
    checkSize('string', (size += (height + 1) * between.length));
    return Array.from({ length: height }, (_, level) => {
      const parts = columns.map(({ width, isNumeric }, index) => {
        const part = cells[index][level] ?? '';
        const padding = ' '.repeat(Math.max(0, width - lengthOf(part)));
        return isNumeric ? padding + part : part + padding;
      });
      return `│ ${parts.join(' │ ')} │`;
    }).join('\n');
  }

  return [rule('┌┬┐'), [titles, ...rows].map(drawRow).join(`\n${between}\n`), rule('└┴┘')].join('\n');
}
