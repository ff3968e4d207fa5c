import { Readable } from 'node:stream';
import { awk, qtawk } from '@lvalue/qtawk';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const SEEDED = { seed: 20081, numRuns: 150 };
const textOf = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });

function* inChunks(bytes: Uint8Array, size: number) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

function bytesFrom(source: string, input: Iterable<Uint8Array>) {
  const parts: Buffer[] = [];
  const take = (data: string | Uint8Array) => parts.push(Buffer.from(data));
  awk.run(source, { input, host: { output: take, outputBytes: take } });
  return Buffer.concat(parts);
}

describe('input', () => {
  it('counts characters alike in short and long lines', () => {
    const program = awk.compile('{ print length($0), substr($0, from, count) }');
    const line = fc.tuple(textOf('a', '€', '😀'), fc.integer({ min: 1, max: 12 }));
    const position = fc.integer({ min: 1, max: 200 });
    fc.assert(
      fc.property(fc.array(line, { maxLength: 4 }), position, position, (parts, from, count) => {
        const lines = parts.map(([text, times]) => Array.from(text.repeat(times)));
        const input = lines.map((characters) => `${characters.join('')}\n`).join('');
        const expected = lines.map(
          (all) => `${all.length} ${all.slice(from - 1, from - 1 + count).join('')}\n`,
        );
        expect(program.run({ input, variables: { from, count } }).output).toBe(expected.join(''));
      }),
      SEEDED,
    );
  });

  it.each(['"\\n"', '""', '";"', '"é"', '"[;\\n]+"', '"^a|;"'])(
    'finds the same records wherever chunks end, with RS = %s',
    (separator) => {
      const program = awk.compile(
        `BEGIN { RS = ${separator} } /a.?é/ { print "hit" } { print NF, length, $2, $0, RT }`,
      );
      fc.assert(
        fc.property(
          textOf('a', ' ', '\n', '\n', ';', 'é', '😀'),
          fc.integer({ min: 1, max: 9 }),
          (text, size) => {
            const input = inChunks(Buffer.from(`\ufeff${text}`), size);
            expect(program.run({ input }).output).toBe(program.run({ input: text }).output);
          },
        ),
        SEEDED,
      );
    },
  );

  it('passes any bytes through unchanged', () => {
    fc.assert(
      fc.property(
        fc.uint8Array({ min: 0x7e, maxLength: 30 }),
        fc.integer({ min: 1, max: 9 }),
        (bytes, size) => {
          const line = Buffer.from([97, ...bytes, 10]);
          expect(bytesFrom('{ copy[1] = $1; print copy[1] }', inChunks(line, size))).toEqual(line);
        },
      ),
      SEEDED,
    );
  });

  it('warns of UTF-16, and of no other invalid bytes', () => {
    const warning = (input: Uint8Array) => awk.run('END {}', { input }).errorOutput;
    expect(warning(Buffer.from('\ufeffa\n', 'utf16le'))).toContain('UTF-16');
    expect(warning(Uint8Array.of(0xff, 0xfe, 97, 10))).toBe('');
  });

  it('reads escapes as bytes', () => {
    const source = '{ print length("\\303\\251"), /\\351/, "\\351" }';
    expect(bytesFrom(source, [Uint8Array.of(0xe9)])).toEqual(Buffer.from('1 1 \xe9\n', 'latin1'));
  });

  it('reads a line that spans many chunks', () => {
    const input = inChunks(Buffer.from(`${'ab '.repeat(300_000)}\nc\n`), 4096);
    expect(awk.run('{ print NF, $NF }', { input }).output).toBe('300000 ab\n1 c\n');
  });

  it.each(['a[^b]*b', 'a*', 'b|a a', '^a', 'b$', 'a[[:space:]]b'])(
    'selects with /%s/ what a match of $0 does',
    (regex) => {
      const [searching, matching] = [`/${regex}/`, `$0 ~ /${regex}/`].map((pattern) =>
        awk.compile(`NR == 2 { getline } NR == 4 { $1 = "b" } ${pattern} { print NR }`),
      );
      fc.assert(
        fc.property(textOf('a', 'b', ' ', '\n'), (input) => {
          expect(searching.run({ input }).output).toBe(matching.run({ input }).output);
        }),
        SEEDED,
      );
    },
  );

  it('counts many fields as subscripts exactly', () => {
    const words = fc.sample(
      fc.string({ unit: fc.constantFrom('a', 'b', '0', '1', 'é', 'ę'), minLength: 1, maxLength: 14 }),
      {
        ...SEEDED,
        numRuns: 20_000,
      },
    );
    const expected: Record<string, number> = {};
    for (const word of words) expected[word] = (expected[word] ?? 0) + 1;
    expect(awk.run('{ seen[$1]++ }', { input: words.join('\n') }).scope.get('seen')).toEqual(expected);
  });

  it('reads a number from a field as it does from a string', () => {
    const program = qtawk.compile('{ print $1 / 2 == ($1 "") / 2, $1 * 1.0 == ($1 "") * 1.0; }');
    fc.assert(
      fc.property(fc.stringMatching(/^-?[0189]{1,9}\.?[0159]{0,9}$/), (input) => {
        expect(program.run({ input }).output).toBe('1 1\n');
      }),
      SEEDED,
    );
  });

  it('waits for a stream, inside a function too', async () => {
    const source = 'function following(  line) { getline line; return line } { print $1, following() }';
    const { output } = await awk.runAsync(source, { input: Readable.from(['a\nb', '\n', 'c\nd']) });
    expect(output).toBe('a b\nc d\n');
  });
});

describe('leftmost-longest matching', () => {
  const { choice } = fc.letrec<{ atom: string; choice: string }>((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', 'c', '.', '[ab]'),
      tie('choice').map((inner) => `(${inner})`),
    ),
    choice: fc
      .array(
        fc.array(fc.tuple(tie('atom'), fc.constantFrom('', '', '?', '*', '+')), {
          minLength: 1,
          maxLength: 3,
        }),
        { minLength: 1, maxLength: 2 },
      )
      .map((branches) => branches.map((pieces) => pieces.flat().join('')).join('|')),
  }));

  function byTryingAll(regex: string, text: string) {
    const whole = new RegExp(`^(?:${regex})$`);
    for (let start = 0; start <= text.length; start++) {
      for (let end = text.length; end >= start; end--) {
        if (whole.test(text.slice(start, end))) return `${start + 1} ${end - start}\n`;
      }
    }
    return '0 -1\n';
  }

  it('agrees with a search of every substring', () => {
    const program = awk.compile('BEGIN { print match(text, regex), RLENGTH }', {
      variables: ['regex', 'text'],
    });
    fc.assert(
      fc.property(choice, fc.stringMatching(/^[abc]{0,6}$/), (regex, text) => {
        expect(program.run({ variables: { regex, text } }).output).toBe(byTryingAll(regex, text));
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });
});
