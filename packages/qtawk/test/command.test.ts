import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workplace } from './shell.js';

const { cwd, command, shell } = workplace();
writeFileSync(join(cwd, 'data.txt'), 'a 1\nb 2\n');
writeFileSync(join(cwd, 'lib.awk'), 'function twice(n) { return n * 2; }');
writeFileSync(join(cwd, 'main.awk'), '{ print twice($2); }');

describe('the command', () => {
  it('changes the rules with --posix', () => {
    expect(command(['BEGIN { print 7 / 2 }']).stdout).toBe('3\n');
    expect(command(['--posix', 'BEGIN { print 7 / 2 }']).stdout).toBe('3.5\n');
  });

  it('reads escapes in -F and -v, and types a value as a field', () => {
    expect(command(['-F\\t', '-v', 'a=x\\ny', '-vn=010', '{ print $2, a, n + 0 }'], 'p q\tr\n').stdout).toBe(
      'r x\ny 8\n',
    );
  });

  it('joins the files of -f, and takes - for standard input', () => {
    expect(command(['-f', 'lib.awk', '-fmain.awk', '--', 'data.txt', '-'], 'c 5\n').stdout).toBe(
      '2\n4\n10\n',
    );
  });

  it('gives a message and a status for each kind of failure', () => {
    expect(command(['-v', '1x=2', '1'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("'1x=2'"),
    });
    expect(command(['1', 'data.txt', 'absent'])).toMatchObject({
      status: 1,
      stdout: 'a 1\nb 2\n',
      stderr: expect.stringContaining("cannot read 'absent'"),
    });
    expect(command(['BEGIN { exit 4 } END { exit }']).status).toBe(4);
  });

  it('lets a check see what the operands assign', () => {
    expect(command(['--check', '{ print tag }', 'tag=a'])).toMatchObject({ status: 0, stderr: '' });
    expect(command(['--check', '{ print tag }']).stderr).toContain('never set');
  });

  it('reads only the named files under --sandbox', () => {
    const { stdout, stderr } = command(['--sandbox', '{ print $1 } END { getline < "lib.awk" }', 'data.txt']);
    expect([stdout, stderr]).toEqual(['a\nb\n', expect.stringContaining("cannot read 'lib.awk'")]);
  });

  it('recurses deeper than the usual stack allows', () => {
    expect(command(['function f(n) { return n ? 1 + f(n - 1) : 0 } BEGIN { print f(50000) }']).stdout).toBe(
      '50000\n',
    );
  });

  it('flushes its output before an error, and ends quietly at a closed pipe', () => {
    expect(shell(`qtawk 'BEGIN { print "first"; print 1 / 0 }' 2>&1`).stdout).toMatch(
      /^first\n.*division by zero/,
    );
    expect(shell(`qtawk 'BEGIN { while (1) print "y" }' | head -n 1`)).toMatchObject({
      stdout: 'y\n',
      stderr: '',
    });
  });

  it('runs statements once at the prompt, and rules over the file', () => {
    const entries = ['n = 20', '{ n += $2 }', 'n * 2', '$2 > 1', 'exit 3', 'print "unreached"'];
    const { stdout, status } = command(['--repl', 'data.txt'], entries.join('\n'));
    expect([stdout.replaceAll('qtawk> ', ''), status]).toEqual(['46\nb 2\n', 3]);
  });

  it('asks for a file at the prompt, and does not read the entries as records', () => {
    const { stdout, stderr } = command(['--repl'], '/a/\n1 + 1\n');
    expect([stdout, stderr]).toEqual([expect.stringContaining('2\n'), expect.stringContaining(':file NAME')]);
  });
});
