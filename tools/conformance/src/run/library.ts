// Runs a case in this process, through a dialect's library.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { LvalueError, type Dialect, type Host, type Processes, type Result } from '@lvalue/core';
import { folderFiles, toJson, trustingHost } from '@lvalue/core/node';
import type { Case, Suite } from '../cases/case.js';
import { timedOut, type Ended, type Runner, type Setting } from './observation.js';

/** Why the library cannot run a case, if it cannot. */
export function needsCommand(
  { via, flags, args }: Case,
  { variants, scriptFlag }: Suite,
): string | undefined {
  if (via === 'command') return "it says 'via: command'";
  const other = flags.find((flag, index) => index > 0 || !Object.hasOwn(variants, flag));
  // After a flag and its value, a command reads on for more flags.
  const flag = other ?? (scriptFlag && args[0]?.match(/^-.+/)?.[0]);
  return flag ? `it has the flag ${flag}` : undefined;
}

export function libraryRunner(dialect: Dialect): Runner {
  return async (testCase, suite, setting) => {
    const streams = new Streams();
    const options = {
      file: suite.script,
      // Where there is input, CsvPath reads it in place of the file that its path names.
      input: testCase.input.length > 0 ? testCase.input : undefined,
      args: testCase.args,
      limits: { milliseconds: setting.milliseconds },
      host: hostFor(testCase, setting, streams),
    };
    try {
      const { source } = testCase;
      const result = suite.async ? await dialect.runAsync(source, options) : dialect.run(source, options);
      return { ...streams.contents(), ...observe(result, testCase) };
    } catch (thrown) {
      if (!(thrown instanceof LvalueError))
        return { fault: `crashed: ${(thrown as Error)?.stack ?? thrown}` };
      const { phase, code, location, message } = thrown;
      if (code === 'limit-milliseconds') return timedOut(setting);
      const error = { phases: [phase], code, line: location.line, message };
      return { ...streams.contents(), status: phase === 'run' ? 1 : 2, error };
    }
  };
}

function observe(result: Result, testCase: Case): Omit<Ended, 'output' | 'errorOutput'> {
  const fields = result as unknown as Record<string, unknown>;
  const wanted = Object.keys(testCase.result ?? {}).filter((field) => field in fields);
  return {
    status: result.status,
    // A program's own `exit` can be the failure that a case expects, but it has no phase, code or line.
    error: { phases: [], code: '', line: 0 },
    variables: testCase.variables && asJson((testCase.result && fields.variables) ?? result.scope.toObject()),
    result: Object.fromEntries(wanted.map((field) => [field, asJson(fields[field])])),
  };
}

/** A value as `--vars` would print it, so that a case holds for library and command alike. */
function asJson(value: unknown): unknown {
  return JSON.parse(toJson(value));
}

class Streams {
  readonly output: Uint8Array[] = [];
  errorOutput = '';

  contents(): Pick<Ended, 'output' | 'errorOutput'> {
    return { output: Buffer.concat(this.output), errorOutput: this.errorOutput };
  }
}

/** Grants what a command would, as if it had been started in the case's folder. */
function hostFor(testCase: Case, setting: Setting, streams: Streams): Host {
  const { javascript } = trustingHost();
  const environment = { ...process.env, ...testCase.environment };
  return {
    output: (text) => void streams.output.push(Buffer.from(text)),
    outputBytes: (bytes) => void streams.output.push(Buffer.from(bytes)),
    errorOutput: (text) => void (streams.errorOutput += text),
    files: folderFiles(setting.folder, { write: true }),
    environment,
    processes: processesIn(setting, environment, streams),
    javascript: { require: (name, from) => javascript.require(name, resolve(setting.folder, from)) },
  };
}

function processesIn({ folder, milliseconds }: Setting, env: NodeJS.ProcessEnv, streams: Streams): Processes {
  return {
    run({ command, args, input, folder: own, capture }) {
      const cwd = resolve(folder, own ?? '.');
      const timeout = Number.isFinite(milliseconds) ? milliseconds : undefined;
      const ended = spawnSync(command, args ?? [], { shell: !args, cwd, env, input: input ?? '', timeout });
      if (!ended.stdout)
        throw new LvalueError('process', `cannot start '${command}'`, { cause: ended.error });
      streams.errorOutput += ended.stderr.toString();
      if (!capture) streams.output.push(ended.stdout);
      return { status: ended.status ?? 128, output: capture ? ended.stdout : new Uint8Array() };
    },
  };
}
