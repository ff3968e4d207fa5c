import { awk, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';
import { workplace } from './shell.js';

const { command, shell } = workplace();

describe("gawk's variables", () => {
  it.each([
    ['BEGIN { IGNORECASE = 1 }', 'IGNORECASE'],
    ['function f() { return IGNORECASE }', 'IGNORECASE'],
    ['BEGIN { FPAT = "[^,]+" }', 'FPAT'],
    ['BEGIN { FIELDWIDTHS = "2 3" }', 'FIELDWIDTHS'],
    ['BEGIN { PROCINFO["sorted_in"] = "@ind_str_asc" }', 'PROCINFO'],
    ['BEGIN { if ("pid" in PROCINFO) print }', 'PROCINFO'],
    ['BEGINFILE { print FILENAME }', 'BEGINFILE'],
    ['ENDFILE { print FNR }', 'ENDFILE'],
    ['ARGIND == 2', 'ARGIND'],
    ['BEGIN { print 0x1F }', 'a hexadecimal constant'],
    ['BEGIN { printf "%2$s %1$s", 1, 2 }', 'in a format'],
    ['BEGIN { print strftime ("%F") }', "'strftime'"],
  ])('warns on each run, and in a check, of %s', (source, name) => {
    const program = awk.compile(source);
    for (const { errorOutput } of [program.run(), program.run()])
      expect(errorOutput).toContain(`${name} is gawk's`);
    expect(awk.check(source).map(({ code }) => code)).toContain('gawk-only');
  });

  it.each([
    'function f(IGNORECASE) { return IGNORECASE } BEGIN { f(1) }',
    'BEGIN { PROCINFO = 1; FPAT[1] = 2; ERRNO = 3; print PROCINFO, ERRNO }',
    'BEGIN { ENDFILE = 1 } ENDFILE { print }',
    'function asort(a) { return 1 } BEGIN { systime = 2; print asort(), systime (3) }',
  ])("leaves alone a program's own names in %s", (source) => {
    expect(awk.run(source).errorOutput).toBe('');
  });

  it('warns of one that the command line sets', () => {
    expect(command(['--posix', '-v', 'IGNORECASE=1', '/a/']).stderr).toContain("IGNORECASE is gawk's");
    expect(command(['--posix', '/a/', 'FPAT=x']).stderr).toContain("FPAT is gawk's");
  });

  it('is not silent in QTAwk either', () => {
    expect(qtawk.run('BEGINFILE { print }').errorOutput).toContain("BEGINFILE is gawk's");
    expect(command(['/a/', 'FPAT=x']).stderr).toContain('FPAT');
    expect(command(['/a/', 'IGNORECASE=1']).stderr).toContain('IGNORECASE');
    expect(command(['-v', 'IGNORECASE=1', '/a/']).stderr).toContain('IGNORECASE');
  });

  it('warns of \\d, but not of a backslash before a d', () => {
    expect(awk.run('/\\d+/').errorOutput).toContain('[0-9]');
    expect(awk.run('/\\\\d+/').errorOutput).toBe('');
  });
});

describe("gawk's functions and syntax", () => {
  it.each([
    ['{ asort(a) }', 'unknown-function', '"sort"'],
    ['{ print gensub(/a/, "b", "g") }', 'unknown-function', 'gsub'],
    ['{ print strftime("%F") }', 'unknown-function', '_ftime'],
    ['{ print and(1, 3) }', 'unknown-function', 'a & b'],
    ['{ match($0, /(a)/, groups) }', 'arguments', 'RSTART'],
    ['{ split($0, a, /,/, separators) }', 'arguments', 'match()'],
    ['{ a[1][2] = 3 }', 'syntax', 'a[i, j]'],
    ['{ print |& "sort" }', 'syntax', 'print to a file'],
    ['{ "sort" |& getline x }', 'syntax', 'print to a file'],
    ['@include "lib.awk"', 'syntax', '-f'],
    ['{ x = @f(1) }', 'syntax', 'choose the function'],
    ['{ x = @/a/ }', 'syntax', 'a string'],
    ['{ switch ($1) { case 1: print } }', 'syntax', '--posix'],
    ['{\n  switch ($1)\n  {\n    case 1: print\n  }\n}', 'syntax', '--posix'],
  ])('names the one in %j', (source, code, way) => {
    const error = awk.check(source).find(({ severity }) => severity === 'error');
    expect(error).toMatchObject({ code, hint: expect.stringContaining(way) });
    expect(`${error?.message} ${error?.hint}`).toContain("gawk's");
  });
});

describe('RT', () => {
  const input = 'a 2\nb 3\n';

  it("is the program's own where it is assigned or given", () => {
    expect(awk.run('{ RT += $2 } END { print RT }', { input }).output).toBe('5\n');
    expect(awk.run('{ RT[$1] } END { print length(RT) }', { input }).output).toBe('2\n');
    expect(awk.run('END { print RT }', { input, variables: { RT: 7 } }).output).toBe('7\n');
    expect(awk.run('function f(RT) { return RT } END { print f(1) RT }', { input }).output).toBe('1\n\n');
  });

  it.each([awk, qtawk])('goes on working in a later run of $name, and is not listed', (dialect) => {
    const { scope } = dialect.run('function ending() { return RT } BEGIN { RS = "[0-9]" }');
    const later = dialect.run('{ printf "%s", ending() RT }', { scope, input });
    expect([later.output, later.scope.toObject()]).toEqual(['2233', {}]);
  });
});

describe('a meaning that QTAwk changes', () => {
  const average = '{ s += $1 } END { print s / NR }';
  const hasScript = process.platform === 'linux' && shell('command -v script').status === 0;
  const atTerminal = (flags: string) =>
    shell(`PROGRAM='${average}' script -qec 'seq 2 | "$NODE" "$BIN" ${flags} "$PROGRAM"' /dev/null`).stdout;

  it.runIf(hasScript)('is warned of at a terminal', () => {
    expect(atTerminal('')).toMatch(/one integer divided by another[^]*\n1\r\n$/);
    expect(atTerminal('--posix')).toBe('1.5\r\n');
  });

  it('is not warned of elsewhere', () => {
    expect(command([average], '1\n2\n')).toMatchObject({ stdout: '1\n', stderr: '' });
  });
});
