import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Bench, type Settings, type Suite } from './bench.js';
import { Peers, succeeds } from './commands.js';
import { measurer } from './measure.js';
import { report } from './report.js';
import { suites } from './suites/index.js';

const DEFAULT_CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'lvalue-bench');

const USAGE = `Usage: npm run bench -- [FLAG...] [SUITE...]

Runs lvalue's commands side by side with each peer on the PATH, and prints a report as Markdown.
The status is 1 if a command fails or outputs disagree. A missed target leaves it 0.

Suites (all by default): ${[...suites.keys()].join(', ')}
Peers: gawk, mawk, mlr, tclsh, langur (the Go one), sai-run or sai, and python3 with csvpath
(or a command csvpath-reference PATHFILE FILE, which prints its variables as JSON).
Memory is measured with GNU time.

  --scale N       multiply the sizes of generated inputs, as in 0.01; programs with no input stay as they are
  --runs N        how often to run each command (3)
  --cache FOLDER  where to keep generated inputs, about 700 MB (${DEFAULT_CACHE})
`;

interface Request extends Pick<Settings, 'scale' | 'runs' | 'cache'> {
  readonly names: readonly string[];
  readonly help: boolean;
}

function readRequest(): Request {
  const text = { type: 'string' } as const;
  const options = { scale: text, runs: text, cache: text, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [scale, runs] = [Number(values.scale ?? 1), Number(values.runs ?? 3)];
  const unknown = positionals.find((name) => !suites.has(name));
  if (unknown !== undefined) throw new Error(`there is no suite '${unknown}'`);
  if (!Number.isFinite(scale) || scale <= 0) throw new Error('--scale needs a number above 0');
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs needs a whole number above 0');
  const names = positionals.length > 0 ? positionals : [...suites.keys()];
  return { names, scale, runs, cache: resolve(values.cache ?? DEFAULT_CACHE), help: values.help === true };
}

function run({ names, ...request }: Request, scratch: string): number {
  const peers = new Peers(process.env.PATH ?? '');
  const time = peers.find('GNU time', ['time', 'gtime'], (file) =>
    succeeds(file, '--format=%M', process.execPath, '-v'),
  );
  const settings: Settings = { ...request, peers, measure: measurer(scratch, time) };
  const results = names.map((name) => {
    const bench = new Bench({ ...settings, progress: (work) => console.error(`${name}: ${work}`) });
    return { name, bench, findings: (suites.get(name) as Suite)(bench) };
  });
  process.stdout.write(report(results, settings));
  return results.some(({ bench }) => bench.faults.length > 0) ? 1 : 0;
}

function main(): number {
  let request: Request;
  try {
    request = readRequest();
  } catch (error) {
    console.error(`bench: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  if (request.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const scratch = mkdtempSync(join(tmpdir(), 'lvalue-bench-'));
  try {
    return run(request, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

process.exitCode = main();
