import { basename } from 'node:path';
import { count, type Bench } from '../bench.js';
import { ours, probe, program, succeeds } from '../commands.js';
import { quotedSalesFolder, salesFolder } from '../inputs.js';
import { divide, type Contender, type Figure } from '../race.js';
import { judge, type Finding } from '../targets.js';

export const PATHS = ['filter', 'tally-sum', 'qualifiers'];
export const ROWS = 1_000_000;
/** The reference would take minutes over the whole file. */
const REFERENCE_ROWS = 20_000;
const MILLER_FILTER = [
  '--icsv',
  '--ocsv',
  '--headerless-csv-output',
  'filter',
  '$region == "north" && $qty > 50',
];

export function csvpathCommand(path: string, ...flags: string[]): string[] {
  return ours('csvpath', ...flags, '-f', program('csvpath', `${path}.csvpath`), 'data.csv');
}

export function csvpath(bench: Bench): Finding[] {
  const rows = bench.scaled(ROWS);
  const folder = salesFolder(bench.settings.cache, rows);
  const findings = PATHS.flatMap((path) => {
    const standings = bench.race({
      work: `${path}, ${count(rows)} rows`,
      contenders: [
        { name: 'csvpath', command: csvpathCommand(path, '--no-lines'), folder, expected: '' },
        { name: 'udsv', command: probe('read-csv', 'data.csv'), folder, expected: `${rows}\n` },
      ],
    });
    const speedUp = divide(divide(rows, standings.seconds('csvpath')), referenceRate(bench, path));
    return [
      judge(`${path}: time ÷ a bare udsv read`, standings.ratio('csvpath', 'udsv'), 'at most', 2),
      judge(`${path}: rows a second ÷ Python's`, speedUp, 'at least', 50),
    ];
  });
  const plain = filterRatio(bench, 'filter, writing its lines', folder);
  const quoted = filterRatio(
    bench,
    'filter, every cell quoted',
    quotedSalesFolder(bench.settings.cache, rows),
  );
  return [
    ...findings,
    judge("filter, writing its lines: time ÷ Miller's", plain, 'below', 1),
    judge("filter, every cell quoted: time ÷ Miller's", quoted, 'at most', 0.35),
    judge(
      "line() of eight types: time ÷ Miller's filter's",
      schemaRatio(bench, folder, rows),
      'at most',
      0.6,
    ),
  ];
}

function millerFilter({ settings }: Bench, folder: string): Contender {
  const miller = settings.peers.find('mlr');
  return { name: 'mlr', command: miller ? [miller, ...MILLER_FILTER, 'data.csv'] : undefined, folder };
}

function filterRatio(bench: Bench, work: string, folder: string): Figure {
  const contenders = [
    { name: 'csvpath', command: csvpathCommand('filter'), folder },
    millerFilter(bench, folder),
  ];
  // Miller may keep the quotes round a cell that it has not changed.
  return bench
    .race({ work, contenders, normalize: (output) => output.replaceAll('"', '') })
    .ratio('csvpath', 'mlr');
}

/** Miller has no schemas, so its filter is only a yardstick. Every row fits, which the csvpath must find. */
function schemaRatio(bench: Bench, folder: string, rows: number): Figure {
  const contenders = [
    { name: 'csvpath', command: csvpathCommand('schema', '--no-lines'), folder, expected: `${rows} fit\n` },
    { ...millerFilter(bench, folder), discards: true },
  ];
  return bench.race({ work: 'line() of eight types', contenders }).ratio('csvpath', 'mlr');
}

const IS_INSTALLED = 'import importlib.util, sys; sys.exit(not importlib.util.find_spec("csvpath").origin)';

/** A Python that has csvpath, or a command `csvpath-reference PATHFILE FILE` that prints the variables as JSON. */
function referenceCommand({ settings }: Bench, path: string): string[] | undefined {
  const isWrapper = (file: string): boolean => basename(file) === 'csvpath-reference';
  const suits = (file: string): boolean => isWrapper(file) || succeeds(file, '-c', IS_INSTALLED);
  const file = settings.peers.find("Python's csvpath", ['csvpath-reference', 'python3', 'python'], suits);
  if (!file) return undefined;
  const pathFile = program('csvpath', `${path}.csvpath`);
  return isWrapper(file)
    ? [file, pathFile, 'data.csv']
    : [file, program('csvpath', 'reference.py'), pathFile];
}

/** Rows a second. Its start-up, taken from a file of one row, is not held against it. */
function referenceRate(bench: Bench, path: string): Figure {
  const command = referenceCommand(bench, path);
  if (!command) return undefined;
  const { cache } = bench.settings;
  const rows = bench.scaled(REFERENCE_ROWS);
  const reference = { command, environment: { CSVPATH_CONFIG_PATH: program('csvpath', 'reference.ini') } };
  const folder = salesFolder(cache, rows);
  const standings = bench.race({
    work: `${path}, ${count(rows)} rows`,
    contenders: [
      { name: 'csvpath', command: csvpathCommand(path, '--no-lines', '--vars'), folder },
      { ...reference, name: 'Python', folder },
      { ...reference, name: 'Python, one row', folder: salesFolder(cache, 1), discards: true },
    ],
    normalize: normalizeVariables,
  });
  const seconds = (standings.seconds('Python') as number) - (standings.seconds('Python, one row') as number);
  // On a tiny input, noise can outweigh the work.
  return seconds <= 0 ? undefined : rows / seconds;
}

/** Keys in one order, and sums to ten digits. Python also lists its own state, under names that hold a hash. */
function normalizeVariables(output: string): string {
  try {
    return JSON.stringify(JSON.parse(output), (_, value: unknown) => {
      if (typeof value === 'number') return value.toPrecision(10);
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
      const entries = Object.entries(value).filter(([key]) => !/[\da-f]{40}/.test(key));
      return Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)));
    });
  } catch {
    return output;
  }
}
