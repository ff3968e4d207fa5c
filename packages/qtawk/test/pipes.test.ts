import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { trustingHost } from '@lvalue/core/node';
import { awk, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';
import { workplace } from './shell.js';

const { cwd, command, shell } = workplace();
const onLinux = it.runIf(process.platform === 'linux');
const failure = (code: string) => expect.objectContaining({ code });

/** Whether the process whose id is in this file still runs. One that only waits to be reaped does not. */
function isRunning(file: string) {
  const id = Number(readFileSync(join(cwd, file), 'utf8'));
  expect(id).toBeGreaterThan(1);
  return /^[^Z\s]/.test(shell(`cut -d ' ' -f 3 /proc/${id}/stat || ps -o stat= -p ${id}`).stdout);
}

describe.each([
  ['awk', awk],
  ['qtawk', qtawk],
])('pipes in %s', (name, dialect) => {
  const begin = (statements: string, limits = {}) =>
    dialect.run(`BEGIN { ${statements} }`, {
      host: trustingHost(),
      variables: { file: join(cwd, name) },
      limits: { milliseconds: 15_000, ...limits },
    }).output;

  it('reads from a slow command that never ends', () => {
    const slow = 'c = "while printf ti && sleep 0.02 && echo ck; do :; done"';
    expect(begin(`${slow}; c | getline x; c | getline y; close(c); print x, y`)).toBe('tick tick\n');
  });

  it('reads more than a string may hold', () => {
    const source = 'while (n < 300000 && ("yes" | getline) > 0) n++; print n';
    expect(begin(source, { string: 100_000 })).toBe('300000\n');
  });

  it('hands a command what is flushed, before it is closed', () => {
    const wait = 'while ((getline x < file) <= 0) close(file)';
    expect(begin(`c = "cat > " file; print "early" | c; fflush(c); ${wait}; print x`)).toBe('early\n');
  });

  it('writes more than a pipe holds to a command that answers as it reads', () => {
    expect(begin('for (i = 0; i < 50000; i++) print "123456789" | "cat"')).toBe('123456789\n'.repeat(50_000));
  });

  it('tells a signal from an exit status', () => {
    const closed = 'c = "kill -TERM $$"; c | getline; d = "cat; exit 3"; printf "" | d';
    expect(
      begin(`${closed}; print system("exit 128"), system("kill -9 $$"), close(c), close(d), system("")`),
    ).toBe('128 265 271 3 0\n');
  });

  it('ends an endless loop whose command has stopped reading', () => {
    expect(() => begin('while (1) print "y" | "true"', { string: 1000 })).toThrow(failure('process'));
  });

  it('refuses a pipe with no command', () => {
    expect(() => begin('print | none')).toThrow(failure('process'));
  });
});

describe('a run that is cut short', () => {
  const sleeper = (file: string) => `"sleep 60 & echo $! > ${file}; echo started; wait"`;

  it.each([
    ['read', `while ((${sleeper('read')} | getline) > 0) ;`],
    ['system', `system(${sleeper('system')})`],
    ['write', `while (1) print "y" | ${sleeper('write')}`],
  ])('leaves no process when the time is up in a %s', (file, statement) => {
    expect(command(['--timeout', '1500', `BEGIN { ${statement} }`]).stderr).toContain("'milliseconds' limit");
    expect(isRunning(file)).toBe(false);
  });

  it('leaves none after an error, and still delivers what was printed', () => {
    const source = `BEGIN { print "b\\na" | "sort"; ${sleeper('error')} | getline; print 1 / 0 }`;
    expect(command([source])).toMatchObject({ status: 1, stdout: 'a\nb\n' });
    expect(isRunning('error')).toBe(false);
  });
});

describe('the command', () => {
  it('waits for a slow command at its end', () => {
    expect(command(['BEGIN { print "late" | "sleep 2.2; cat" }']).stdout).toBe('late\n');
  });

  it('flushes at system("")', () => {
    const source = 'BEGIN { print "a" > "flushed"; system(""); getline x < "./flushed"; print x }';
    expect(command([source]).stdout).toBe('a\n');
  });

  onLinux('gives a command a true pipe', () => {
    const source = 'BEGIN { print "a" | "cat /dev/stdin"; "yes" | getline; close("yes") }';
    expect(command([source])).toMatchObject({ stdout: 'a\n', stderr: '' });
  });

  it('takes /dev/fd/N for that descriptor, where it stands', () => {
    const copy = `qtawk 'BEGIN { getline < "/dev/fd/4"; print > "/dev/fd/3" }'`;
    const line = `printf 'a\\nb\\n' > in; { read x <&4; echo first >&3; ${copy}; } 4< in 3> out; cat out`;
    expect(shell(line).stdout).toBe('first\nb\n');
  });

  onLinux('refuses a descriptor that it was not given', () => {
    expect(command(['BEGIN { print > "/dev/fd/5" }']).stderr).toContain("cannot write '/dev/fd/5'");
  });

  onLinux('keeps bytes that are not UTF-8 in commands, file names and operands', () => {
    const write = `qtawk 'BEGIN { "echo \\377" | getline; print > "caf\\351" }'`;
    const read = `qtawk '{ print FILENAME $0 }' "$(printf 'caf\\351')" | od -An -tx1`;
    expect(shell(`${write}; ${read}`).stdout.trim().split(/\s+/).join(' ')).toBe('63 61 66 e9 ff 0a');
  });
});
