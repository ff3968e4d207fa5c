import { resolve } from 'node:path';
import { chel, shellPrompt } from '@lvalue/chel';
import { folderFiles } from '@lvalue/core/node';
import { describe, expect, test } from 'vitest';
import { bin, folderWith, node } from './support.js';

const shell = (lines, command = bin) => node([command, '--repl'], { input: lines.join('\n') + '\n' });

describe('the shell', () => {
  test('takes its prompt from the global, as it changes', () => {
    const { stdout } = shell(['var prompt local', 'var -g PROMPT (go> )', 'echo a', 'var -g -clear prompt']);
    expect(stdout).toBe('chel> chel> go> a\ngo> chel> \n');
  });

  test('continues an open bracket, survives an error, and ends at exit', () => {
    const { stdout, stderr, status } = shell(['sub f (', 'return [a', 'b]', ')', 'ecko', 'f', 'exit 3', 'f']);
    expect(stdout).toMatch(/^chel> (?: *\.\.\. ){3}chel> chel> \[ a b \]\nchel> $/);
    expect(stderr).toContain("did you mean 'echo'?");
    expect(status).toBe(3);
  });

  test("serves the example application's commands", () => {
    const greenhouse = resolve(import.meta.dirname, '../../../examples/chel/console/greenhouse.js');
    const { stdout } = shell(
      ['bed:water basil -litres 0.5', 'bed:lamp basil', 'beds >> echo $~:basil$'],
      greenhouse,
    );
    expect(stdout).toBe('chel> basil: 0.5 litres today\nchel> chel> { litres: 0.5 lamp: true }\nchel> \n');
  });

  test.each([
    ['ra', ['random', 'range']],
    ['echo << (GR', ['GReet']],
    ['echo a >> to', ['tool']],
    ['help mail:', ['mail:send']],
    ['mail:send (a b) -', ['-copies']],
    ['echo << (range 1 2) -u', ['-upper']],
    ['var -g ho', ['house', 'how-many']],
    ['echo (a $ho', ['house', 'how-many$']],
    ['echo $house:', ['name$', 'rooms']],
    ['echo $house:rooms:l', ['last$', 'length$']],
    ['echo $house$ho', []],
    ['echo ra', []],
  ])('completes %j', (before, expected) => {
    const { scope } = chel.run('var house {name: mill rooms: [hall]}\nvar -g how-many 1\nsub greet ()');
    const commands = { 'mail:send': { parameters: { to: { position: 1 }, copies: {} }, run() {} } };
    const host = { files: folderFiles(folderWith({ 'tool.chel': '' })) };
    expect(shellPrompt({ commands, host }).complete(before, scope)[0]).toEqual(expected);
  });
});

describe('the command', () => {
  test('--var keeps a number as it is written, and reads a JSON container', () => {
    const { stdout } = node([
      bin,
      '--var',
      'a=1.50',
      '--var',
      'b={"k":[2]}',
      '--vars',
      '-e',
      'echo $a$/$b:k:1$',
    ]);
    expect(stdout).toBe('1.50/2\n{"a":"1.50","b":{"k":["2"]}}\n');
  });

  test('finds scripts beside the main one, but not under --sandbox', () => {
    const cwd = folderWith({ 'app/main.chel': 'tool', 'app/tool.chel': 'return ran' });
    expect(node([bin, 'app/main.chel'], { cwd })).toMatchObject({ status: 0, stdout: 'ran\n' });
    expect(node([bin, '--sandbox', 'app/main.chel'], { cwd })).toMatchObject({ status: 1, stdout: '' });
  });

  test('gives 2 for bad syntax, and runs nothing', () => {
    const { status, stdout, stderr } = node([bin, '-e', 'echo a\necho\u00A0b']);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('2:5: error: unexpected no-break space');
  });
});
