// What it costs to start, to read much and to count steps.
import type { Bench } from '../bench.js';
import { DIALECTS, ours, program, type DialectName } from '../commands.js';
import { logFolder, salesFolder } from '../inputs.js';
import { divide, type Contender } from '../race.js';
import { judge, largest, type Finding } from '../targets.js';
import { csvpathCommand, PATHS, ROWS } from './csvpath.js';
import { expectedOutput } from './programs.js';
import { LINES, READERS } from './qtawk.js';

const ONE_LINERS: Record<DialectName, string[]> = {
  csvpath: ['--no-lines', '$data.csv[1][ print("1") ]'],
  langur: ['-e', 'writeln 1'],
  qtawk: ['BEGIN { print 1 }'],
  chel: ['-e', 'echo 1'],
  taskscript: ['-e', 'debug 1'],
};

const WITH_FUNCTION = 'langur, with a function';

export function startUp(bench: Bench): Finding[] {
  const folder = salesFolder(bench.settings.cache, 1);
  // A start is so short that noise counts for more.
  const runs = bench.settings.runs * 7;
  const standings = bench.race({
    work: `a one-line program, ${runs} runs`,
    runs,
    contenders: [
      { name: 'node -e 0', command: [process.execPath, '-e', '0'], expected: '' },
      ...DIALECTS.map((name) => ({
        name,
        command: ours(name, ...ONE_LINERS[name]),
        folder,
        expected: '1\n',
      })),
      {
        name: WITH_FUNCTION,
        command: ours('langur', '-e', 'val same = fn(x) { x }; writeln same(1)'),
        expected: '1\n',
      },
    ],
  });
  const against = (name: string, bound: number): Finding =>
    judge(`${name}: time ÷ node -e 0`, standings.ratio(name, 'node -e 0'), 'at most', bound);
  return [...DIALECTS.map((name) => against(name, 1.6)), against(WITH_FUNCTION, 1.5)];
}

export function memory(bench: Bench): Finding[] {
  const { cache } = bench.settings;
  const [rows, lines] = [bench.scaled(ROWS), bench.scaled(LINES)];
  const csvpath = (path: string, times: number): Omit<Contender, 'name'> => ({
    command: csvpathCommand(path),
    folder: salesFolder(cache, rows * times),
  });
  // Ten times this input would fill over a gigabyte, so the one file is read ten times.
  const qtawk = (name: string, times: number): Omit<Contender, 'name'> => ({
    command: ours('qtawk', '-f', program('qtawk', `${name}.awk`), ...Array<string>(times).fill('input.log')),
    folder: logFolder(cache, lines),
  });
  return [...memoryOf(bench, 'csvpath', PATHS, csvpath), ...memoryOf(bench, 'qtawk', READERS, qtawk)];
}

function memoryOf(
  bench: Bench,
  dialect: DialectName,
  names: readonly string[],
  jobFor: (name: string, times: number) => Omit<Contender, 'name'>,
): Finding[] {
  const sizes = { 'the input': 1, 'ten times the input': 10 };
  const peaks = names.map((name) => {
    const contenders = Object.entries(sizes).map(([size, times]) => ({
      ...jobFor(name, times),
      name: size,
      discards: true,
    }));
    const standings = bench.race({ work: `${dialect} ${name}, 1 run`, runs: 1, contenders });
    return contenders.map((contender) => standings.megabytes(contender.name));
  });
  const growth = peaks.map(([once, tenTimes]) => divide(tenTimes, once));
  return [
    judge(`${dialect}: peak MB, worst program`, largest(peaks.flat()), 'below', 150),
    judge(
      `${dialect}: peak at ten times the input ÷ at once, worst program`,
      largest(growth),
      'at most',
      1.2,
    ),
  ];
}

/** Steps are passes of loops and calls, so these are the programs that do little else. */
const STEPPING: readonly [DialectName, string][] = [
  ['csvpath', 'qualifiers.csvpath'],
  ['qtawk', 'loop.awk'],
  ['langur', 'int-loop.langur'],
  ['langur', 'fib.langur'],
  ['taskscript', 'IntegerLoop.sai'],
  ['taskscript', 'Recursion.sai'],
  ['taskscript', 'Methods.sai'],
  ['chel', 'calls.chel'],
];

export function limits(bench: Bench): Finding[] {
  const folder = salesFolder(bench.settings.cache, bench.scaled(ROWS));
  return STEPPING.map(([dialect, file]) => {
    const readsInput = dialect === 'csvpath' || dialect === 'qtawk';
    const script = [...(readsInput ? ['-f'] : []), program(dialect, file)];
    const words = dialect === 'csvpath' ? ['--no-lines', '--vars', ...script, 'data.csv'] : script;
    const shared = { folder, expected: readsInput ? undefined : expectedOutput(dialect, file) };
    const standings = bench.race({
      work: file,
      contenders: [
        { ...shared, name: 'no limit', command: ours(dialect, ...words) },
        { ...shared, name: 'a step limit', command: ours(dialect, '--max-steps', '1000000000000', ...words) },
      ],
    });
    return judge(
      `${file}: time with a step limit ÷ without`,
      standings.ratio('a step limit', 'no limit'),
      'at most',
      1.3,
    );
  });
}
