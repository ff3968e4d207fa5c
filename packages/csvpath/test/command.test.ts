import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { COMMAND, command, ORDERS } from './helpers.js';

const LIMA = '$orders.csv[1*][ #city == "Lima" -> print("found $.headers.id") @last = #id ]';

test('lines go to standard output, and printouts to standard error', () => {
  expect(command([LIMA])).toEqual({ status: 0, stdout: '3,Lima,9\n', stderr: 'found 3\n' });
  expect(command(['--no-lines', LIMA])).toEqual({ status: 0, stdout: 'found 3\n', stderr: '' });
});

test('--json writes one object, and a file that is not valid gives status 3', () => {
  const { status, stdout } = command([
    '--json',
    '$orders.csv[3][ @big = 12345678901234567890 print("hi") fail() ]',
  ]);
  const object =
    '{"lines":[["3","Lima","9"]],"variables":{"big":12345678901234567890},"printouts":["hi"],"valid":false,"errors":[]}\n';
  expect([status, stdout]).toEqual([3, object]);
});

test('--json has every error as data, with the cell at fault', () => {
  const source = '$[1*][ line(integer(#id), integer(#qty)) sum(#qty) #id == #qty -> error("same") ]';
  const { errors } = JSON.parse(
    command(['--json', source], { input: `id,qty\n\n1,1\n${'2,x\n'.repeat(600)}` }).stdout,
  );
  expect(errors.slice(0, 3)).toMatchObject([
    {
      line: 3,
      header: null,
      value: null,
      component: '#id == #qty -> error("same")',
      code: 'raised',
      message: 'same',
    },
    { line: 4, header: 'qty', value: 'x', component: 'line(integer(#id), integer(#qty))', code: 'invalid' },
    { line: 4, header: 'qty', value: 'x', component: 'sum(#qty)', code: 'type' },
  ]);
  expect(errors).toHaveLength(1201);
});

test('a file or standard input replaces the file that the csvpath names', () => {
  expect(command(['$none.csv[1][]', 'orders.csv']).stdout).toBe('1,Oslo,4\n');
  expect(command(['$none.csv[1][]', '-'], { input: 'a\nb\n' }).stdout).toBe('b\n');
});

test('a long stream is read twice where the total is needed', () => {
  const input = `n\n${`${'x'.repeat(999)}\n`.repeat(9000)}end\n`;
  const { stdout } = command(
    ['--no-lines', '$[*][ last() -> print("$.headers.n of $.csvpath.total_lines") ]'],
    { input },
  );
  expect(stdout).toBe('end of 9002\n');
});

test('output is quoted so that each cell reads back, and can keep formulas as text', () => {
  const input = 'a;b\n"x,y";"say ""hi"""\n=1+1;-5\n""\n';
  expect(command(['$[1*][]'], { input }).stdout).toBe('"x,y","say ""hi"""\n=1+1,-5\n""\n');
  expect(command(['--escape-formulas', '$[2][]'], { input }).stdout).toBe("'=1+1,-5\n");
});

test('the flags override what is detected', () => {
  const input = Buffer.from("title\na,x\tb\n'\xE6\t'\t2\n", 'latin1');
  const flags = ['--header-line', '2', '--delimiter', 'tab', '--quote', "'", '--encoding', 'windows-1251'];
  expect(command([...flags, '$[1][ #b ]'], { input })).toEqual({ status: 0, stdout: 'ж\t,2\n', stderr: '' });
});

describe('a failure has one message and its status', () => {
  test.each([
    [['$absent.csv[*][]'], 1, /cannot read 'absent.csv'/],
    [
      ['~ validation-mode: raise ~ $orders.csv[1*][ int(#city) ]'],
      1,
      /1:49: error: line 2 of orders.csv: int\(\) needs a number/,
    ],
    [['--sandbox', '$orders.csv[*][]'], 1, /not granted 'files'/],
    [['--delimiter', 'ab', LIMA], 2, /one character/],
    [['--encoding', 'runic', LIMA], 2, /unknown encoding/],
    [['--header-line', '0', LIMA], 2, /--header-line/],
    [[LIMA, 'a.csv', 'b.csv'], 2, /one file/],
  ])('%j', (words, status, message) => {
    expect(command(words)).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  });
});

test('the prompt takes bare components, and keeps their variables', () => {
  const { stdout } = command(['--repl', 'orders.csv'], { input: 'max(#qty) no()\n#qty == int(@max)\n' });
  expect(stdout).toContain('2,Oslo,10\n');
  expect(stdout).not.toContain('Lima');
});

test('a closed pipe ends the run quietly, with a status that does not say valid', async () => {
  const child = spawn(process.execPath, [COMMAND, '$[*][]']);
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.on('error', () => undefined);
  const feeding = setInterval(() => child.stdin.write(ORDERS.repeat(100)), 5);
  const [status] = await once(child, 'close');
  clearInterval(feeding);
  expect([status, errors]).toEqual([141, '']);
});
