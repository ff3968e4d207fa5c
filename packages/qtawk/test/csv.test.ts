import { awk, qtawk } from '@lvalue/qtawk';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workplace } from './shell.js';

const FIELDS = '{ for (i = 1; i <= NF; i++) printf "<%s>", $i; print "" }';
const run = (source: string, input: string) => awk.run(source, { input, csv: true });
const { command } = workplace();

describe('CSV', () => {
  it('gives back the fields that were written, wherever chunks end', () => {
    const program = awk.compile(FIELDS);
    const field = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n', 'é', '😀'), maxLength: 5 });
    const rows = fc.array(fc.array(field, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
    const written = (text: string) => (/^$|[,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom('\n', '\r\n'),
        fc.integer({ min: 1, max: 40 }),
        (table, ending, size) => {
          const text = table.map((row) => `${row.map(written).join(',')}\n`).join('');
          const bytes = Buffer.from(`\ufeff${text.replaceAll('\n', ending)}`);
          const input = Array.from({ length: bytes.length / size + 1 }, (_, index) =>
            bytes.subarray(index * size, (index + 1) * size),
          );
          expect(program.run({ input, csv: true })).toMatchObject({
            output: table.map((row) => `<${row.join('><')}>\n`).join(''),
            errorOutput: '',
          });
        },
      ),
      { seed: 4180, numRuns: 300 },
    );
  });

  it.each([
    ['a,,\n\n,"b"', '<a><><>\n\n<><b>\n'],
    ['"a",\n', '<a><>\n'],
    ['5" nail,b\nc\n', '<5" nail><b>\n<c>\n'],
    ['"say "hi" now",b\n', '<say "hi" now><b>\n'],
    [' "a",b\rc\n', '< "a"><b\rc>\n'],
  ])('reads %j', (input, output) => {
    expect(run(FIELDS, input).output).toBe(output);
  });

  it('keeps the quotes in the record, and types a quoted number', () => {
    expect(run('{ print; print ($1 > 9), $1 + 1; $3 = "z"; print }', '"10","a,b"\r\n').output).toBe(
      '"10","a,b"\n1 11\n10 a,b z\n',
    );
  });

  it('holds for getline, an assigned record, and split without a separator', () => {
    const source = 'BEGIN { getline x; $0 = x; print NF, split(x, a), a[1], split(x, a, ",") }';
    expect(run(source, '"a,\nb",c\n').output).toBe('2 2 a,\nb 3\n');
  });

  it('warns once of a quote that is never closed, and of a separator that has no effect', () => {
    const { output, errorOutput } = run('{ FS = ";"; print NF }', 'a\nb;c\n"d,\ne\n');
    expect(output).toBe('1\n1\n1\n');
    expect(errorOutput.match(/warning: .*/g)).toEqual([
      expect.stringContaining('FS has no effect'),
      expect.stringContaining('never closed'),
    ]);
  });

  it('is in QTAwk too, and is a flag of the command', () => {
    expect(qtawk.run('{ print $2 / 2 }', { input: '"a,b","7"\n', csv: true }).output).toBe('3\n');
    expect(command(['--csv', '-F,', '{ print $1 }'], '"a,b",c\n')).toMatchObject({
      stdout: 'a,b\n',
      stderr: '',
    });
  });
});
