import { join } from 'node:path';
import { chel, LvalueError } from '@lvalue/chel';
import { folderFiles, trustingHost } from '@lvalue/core/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, folderWith } from './support.js';

describe('limits', () => {
  const doubled = (start, next) => `var s ${start}\nforeach i << (range 1 60) (var s ${next})\n`;
  const twoTrees = `${doubled('[]', '[$s$ $s$]')}var t $s$\n${doubled('[]', '[$s$ $s$]')}`;

  test.each([
    ['container', 'range 1 99999999999', {}],
    ['container', 'foreach w (a b c d) ()', { container: 3 }],
    ['string', doubled('ab', '$s$$s$'), {}],
    ['string', doubled('ab', '$s$'.repeat(20)), { string: 1000 }],
    ['string', `${doubled('[]', '[$s$ $s$]')}echo $s$`, {}],
    ['string', 'echo ßßß -upper', { string: 5 }],
    ['steps', 'var all << (range 1 5000)', { steps: 1000 }],
    ['steps', `${twoTrees}eq $s$ $t$`, { steps: 10_000 }],
    ['milliseconds', `${twoTrees}eq $s$ $t$`, { milliseconds: 50 }],
    ['steps', 'sub f (f)\nf', { steps: 100 }],
    ['depth', 'sub f (f)\nf', { depth: 20 }],
    ['output', 'foreach i [1 2 3] (echo abcd)', { output: 10 }],
  ])('%s holds: %#', (name, program, limits) => {
    expect(failure(() => chel.run(program, { limits })).code).toBe(`limit-${name}`);
  });

  test('a script that calls itself counts against the depth', () => {
    const host = { files: folderFiles(folderWith({ 'again.chel': 'again' })) };
    expect(failure(() => chel.run('again', { host, limits: { depth: 20 } })).message).toContain('20 deep');
    expect(failure(() => chel.run('again', { host })).code).toBe('limit-depth');
  });

  test("a host's command that catches cannot swallow a limit", () => {
    const noisy = {
      run(_, { write }) {
        try {
          write('too long for the limit');
        } catch {
          // It goes on as if nothing had happened.
        }
      },
    };
    expect(failure(() => chel.run('noisy', { commands: { noisy }, limits: { output: 5 } })).code).toBe(
      'limit-output',
    );
  });

  test.each([
    ['echo ', '(', 'a', ')'],
    ['echo ', '[', 'a', ']'],
    ['echo ', '{k: ', 'a', '}'],
    ['', 'if true (', 'echo a', ')'],
    ['', 'echo << (', 'echo a', ')'],
    ['', 'not (', 'not false', ')'],
  ])('%s%s nests 100 deep, and not 10,000', (start, opener, middle, closer) => {
    const nested = (depth) => start + opener.repeat(depth) + middle + closer.repeat(depth);
    expect(chel.run(nested(100)).output).toMatch(/a|true/);
    expect(failure(() => chel.run(nested(10_000))).code).toBe('limit-nesting');
  });

  test('a long chain, text or list is no deep one', () => {
    expect(chel.run(`echo a${' >> echo $~$'.repeat(1000)}`).output).toBe('a\n');
    expect(chel.run(`var a x\necho ${'$a$'.repeat(3000)}`).output).toHaveLength(3001);
    expect(chel.run(`var a [${'x '.repeat(200_000)}]\necho $a:length$`).output).toBe('200000\n');
  });

  test('a call may give more parameters than a word has bits', () => {
    const program = (read) =>
      `sub f (foreach n << (range 1 ${read}) (param p$n$ -numbered $n$))\nf ${'x '.repeat(40)}\necho done`;
    expect(chel.run(program(40)).output).toBe('done\n');
    expect(failure(() => chel.run(program(39))).message).toBe('f did not read numbered parameter 40');
  });
});

describe('script files', () => {
  const files = { 'scripts/tool.chel': 'return ran', 'outside.chel': 'return escaped' };

  test('with no grant none is found, and the error names the grant', () => {
    const file = join(folderWith(files), 'scripts/main.chel');
    expect(failure(() => chel.run('tool', { file })).hint).toContain("'files'");
    expect(chel.run('isdefined tool', { file }).output).toBe('false\n');
    expect(failure(() => chel.run('scripts', { file })).code).toBe('denied');
  });

  test('with a grant of one folder they are found in it', () => {
    const host = { files: folderFiles(join(folderWith(files), 'scripts')) };
    expect(chel.run('TOOL\nscripts', { host }).output).toBe('ran\n[ tool ]\n');
  });

  test('a name does not leave the script folder, even where all files are granted', () => {
    const folder = folderWith(files);
    const options = { file: join(folder, 'scripts/main.chel'), host: trustingHost() };
    expect(chel.run('tool', options).output).toBe('ran\n');
    for (const name of [
      '../outside',
      '..:outside',
      '.:../outside',
      `${folder}/outside`,
      `${folder}:outside`,
    ]) {
      expect(failure(() => chel.run(name, options)).code).toBe('unknown-function');
      expect(chel.run(`isdefined ${name}`, options).output).toBe('false\n');
    }
  });

  test('an error in one is placed in it, but a bad call at the caller', () => {
    const host = { files: folderFiles(folderWith({ 'tool.chel': 'param p -numbered 1\necho $missing$' })) };
    expect(failure(() => chel.run('tool 1', { host })).location).toMatchObject({
      file: 'tool.chel',
      line: 2,
    });
    expect(failure(() => chel.run('\n\ntool', { host })).location).toMatchObject({
      file: '<script>',
      line: 3,
    });
  });
});

describe('text is data', () => {
  test.each(['__proto__', 'constructor', 'toString', '`"\'', 'a*/b'])('%s is an ordinary name', (name) => {
    const program = `
      isdefined ${name}
      var ${name} {${name}: a}
      sub ${name} (
        param x -named ${name}
        return $x:${name}$
      )
      ${name} -${name} $${name}$`;
    const { output, scope } = chel.run(program);
    expect(output).toBe('false\na\n');
    expect(JSON.stringify(scope.toObject())).toBe(JSON.stringify({ [name]: { [name]: 'a' } }));
    expect(failure(() => chel.run(name)).code).toBe('unknown-function');
  });

  const pieces = [
    ...'()[]{}$\\#:,*~ \n-',
    '(#',
    '#)',
    '<<',
    '>>',
    '$a$',
    '$a:1$',
    '$*a$',
    ' a ',
    ' 1 ',
    ' true ',
  ];
  const commands = 'var param sub return if foreach isdefined echo range filter eq gt not and help a'.split(
    ' ',
  );
  const words = fc.constantFrom(
    ...pieces,
    ...commands.map((name) => `\n${name} `),
    ' -g ',
    ' -else ',
    ' -named ',
  );
  const soup = fc.array(words, { maxLength: 14 }).map((parts) => parts.join(''));

  test('any text passes through a variable, a list and a call unchanged', () => {
    const program = chel.compile('sub f (\nparam p -numbered 1\nreturn [$p$]\n)\nf $a$ >> echo $~:1$');
    const unchanged = (a) => program.run({ variables: { a } }).value === a;
    fc.assert(fc.property(soup, unchanged), { seed: 1, numRuns: 300 });
  });

  test('any source gives a result or an error of our own', () => {
    const handled = (source) => {
      try {
        chel.check(source);
        chel.run(source, { variables: { a: { 1: 'a' } }, limits: { steps: 1000 } });
      } catch (error) {
        expect(error).toBeInstanceOf(LvalueError);
        expect(['uncaught', 'plugin']).not.toContain(error.code);
      }
    };
    fc.assert(fc.property(soup, handled), { seed: 2, numRuns: 2000 });
  });
});
