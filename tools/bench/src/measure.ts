// Runs one whole command once.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';

const LONGEST_RUN = 300_000;

export interface Job {
  readonly command: readonly string[];
  readonly folder?: string;
  readonly environment?: Readonly<Record<string, string>>;
  /** Its output is not kept, and so cannot be checked. */
  readonly discards?: boolean;
}

export interface Sample {
  readonly seconds: number;
  /** Peak resident memory. Nothing where there is no GNU time to measure it. */
  readonly megabytes: number | undefined;
  readonly failure: string | undefined;
  /** It can be read until the next run. */
  output(): Buffer;
}

export type Measure = (job: Job) => Sample;

/** `scratch` is a folder for the output, and `time` the path of GNU time. */
export function measurer(scratch: string, time: string | undefined): Measure {
  const [outputFile, memoryFile] = [join(scratch, 'output'), join(scratch, 'memory')];
  return ({ command, folder = scratch, environment, discards }) => {
    const [file, ...words] = time ? [time, '--format=%M', `--output=${memoryFile}`, ...command] : command;
    const output = openSync(discards ? devNull : outputFile, 'w');
    // Extra certificates slow every start of Node, which would flatter the ratios for start-up.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...environment };
    const start = performance.now();
    const { status, signal, error, stderr } = spawnSync(file, words, {
      cwd: folder,
      env,
      stdio: ['ignore', output, 'pipe'],
      timeout: LONGEST_RUN,
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(output);
    const reason = (): string =>
      error?.message ?? `status ${status ?? signal}: ${String(stderr).trim().slice(0, 300)}`;
    const failure = status === 0 ? undefined : reason();
    const megabytes = time && !failure ? (Number(readFileSync(memoryFile, 'utf8')) * 1024) / 1e6 : undefined;
    return { seconds, megabytes, failure, output: () => readFileSync(outputFile) };
  };
}
