// The prompt on a pipe. What needs a terminal is in ../terminal.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIVE } from './support/languages.js';
import { scratchFolder, spawn } from './support/shell.js';

function enter(name, lines, cwd = scratchFolder({ 'data.csv': 'a\nb\n' })) {
  const operands = name === 'csvpath' ? ['data.csv'] : [];
  const { stdout, stderr } = spawn([name, '--repl', ...operands], { input: `${lines.join('\n')}\n`, cwd });
  return { output: stdout.replace(/\w+> | *\.\.\. /g, '').trim(), errors: stderr };
}

describe('piped code means what it means in a file', () => {
  test.each([
    ['taskscript', ['Twice task given n', '  set m n * 2', '', '', '  return m', 'debug Twice(21)'], '42'],
    ['taskscript', ['if false', '  debug 1', '', '// otherwise', 'else', '  debug 42'], '42'],
    ['taskscript', ['debug 6', '... * 7'], '42'],
    ['qtawk', ['if (0) print 1', 'else print 42'], '42'],
    ['langur', ['val share = 1 / 0', 'writeln 1', 'catch { 42 }'], '42'],
    ['langur', ['if true {', '', '', '  42', '}'], '42'],
  ])('%s: %j', (name, lines, output) => {
    expect(enter(name, lines)).toEqual({ output, errors: '' });
  });

  test("langur's else on its own line runs neither branch", () => {
    const { output, errors } = enter('langur', [
      'if true {',
      '  writeln 1',
      '}',
      'else {',
      '  writeln 2',
      '}',
    ]);
    expect([output, errors]).toEqual(['', expect.stringContaining("<entry 1>:4:1: error: 'else' must")]);
  });

  test('an entry goes on over the end of a chunk of input', () => {
    const filler = `// ${'-'.repeat(65536 - 'if false\n  debug 1\n\n// \n'.length)}`;
    expect(enter('taskscript', [filler, 'if false', '  debug 1', '', 'else', '  debug 42']).output).toBe(
      '42',
    );
  });

  test('two empty lines still give up on an entry', () => {
    const { output, errors } = enter('langur', ['writeln(1,', '', '', '6 * 7']);
    expect([output, errors]).toEqual(['42', expect.stringContaining("this '(' is never closed")]);
  });
});

const READS = {
  csvpath: ['@items = 1', 'push("items2", 1)', 'print("$.variables.total")'],
  langur: ['var items = [1]', 'writeln total, items'],
  qtawk: ['items[1] = 1', 'print total, items[1]'],
  chel: ['var items [1]', 'echo ($total$ $items$)'],
  taskscript: ['set items array 1, 2', 'debug total + items.length'],
};

test.each(FIVE)(':undo in $name passes over entries that changed nothing', ({ name, entries }) => {
  const [read, ...setUp] = READS[name].toReversed();
  const { output } = enter(name, [...setUp, ...entries.slice(0, -1), read, read, ':undo', ':vars']);
  expect(output).toMatch(/total = "?1"? /);
});

test(':undo says when nothing has changed', () => {
  expect(enter('langur', ['1 + 1', ':undo']).output).toBe('2\nthere is nothing to undo');
});

describe(':why', () => {
  test('tells of writes inside functions that earlier entries made', () => {
    const lines = ['function bump() { total += 1 }', 'total = 1', 'bump()', ':why total'];
    expect(enter('qtawk', lines).output).toMatch(/2 writes[^]*<entry 1>[^]*total = 2, was 1/);
  });

  test('prints, writes and starts nothing a second time', () => {
    const cwd = scratchFolder();
    const lines = [
      'total = 1; print "once"; print "once" >> "log"',
      'other = system("mv log moved") total',
      ':why total',
    ];
    const { output } = enter('qtawk', lines, cwd);
    expect(output.split('why')).toEqual(['once\n', expect.stringContaining('1 write')]);
    expect([existsSync(join(cwd, 'log')), readFileSync(join(cwd, 'moved'), 'utf8')]).toEqual([
      false,
      'once\n',
    ]);
  });

  test('tells of the run that took place, where chance had a part', () => {
    const { output } = enter('langur', ['var n = random(1..1_000_000_000_000)', 'n = 1', ':why n']);
    expect(output).toContain(`n = ${output.split('\n')[0]}\n`);
  });
});

test('an entry is warned of a habit, with the variables of earlier ones in mind', () => {
  expect(enter('langur', ['val n = 1', '"$n"', '"$m"']).errors.match(/warning: .*/g)).toEqual([
    "warning: '$n' stays in the string as it is",
  ]);
});

describe(':save and :load', () => {
  test.each(FIVE)('carry the variables of $name to another prompt', ({ name, entries }) => {
    const cwd = scratchFolder({ 'data.csv': 'a\nb\n' });
    expect(enter(name, [entries[0], ':save my state.json'], cwd).errors).toBe('');
    const { output, errors } = enter(
      name,
      [':load my state.json', ':vars', ...entries.slice(1, -1), ':why total'],
      cwd,
    );
    expect([output, errors]).toEqual([expect.stringMatching(/total = "?1"? [^]*total = "?2"?, was "?1/), '']);
  });

  test('name what is left out, and can be undone', () => {
    const lines = [
      'val f = fn{+}',
      'var n = 1',
      ':save s',
      'n = 2',
      ':load s',
      'n',
      ':why n',
      ':undo',
      'f(n, 40)',
    ];
    expect(enter('langur', lines).output).toMatch(/live thing: f\n2\n1\nwhy n[^]*:load s\n +n = 1\n42$/);
  });

  test.each([':load missing', ':load data.csv', ':load .', ':save missing/s', ':save .', ':save data.csv/s'])(
    '%s fails, and loses nothing',
    (line) => {
      const { output, errors } = enter('langur', ['val n = 42', line, 'n']);
      expect([output, errors]).toEqual(['42\n42', expect.stringMatching(/^langur: error: (?!internal)/)]);
    },
  );
});
