import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LvalueError } from '../base/error.js';
import type { Host, ProcessRequest } from '../model/host.js';
import { builtin } from './builtins.js';
import { errorCode } from './descriptors.js';
import { allFiles } from './files.js';

/** Every grant: files, the environment, processes and JavaScript. It is for scripts that you trust. */
export function trustingHost(): Required<Pick<Host, 'files' | 'environment' | 'processes' | 'javascript'>> {
  return {
    files: allFiles(),
    environment: process.env,
    processes: { run: runProcess },
    javascript: { require: (name, from) => createRequire(resolve(from))(name) as unknown },
  };
}

function runProcess(request: ProcessRequest): { status: number; output: Uint8Array } {
  const { command, args, input, folder, capture } = request;
  const { status, signal, stdout, error } = builtin('child_process').spawnSync(command, args ?? [], {
    shell: args === undefined,
    cwd: folder,
    input,
    maxBuffer: Infinity,
    stdio: [input === undefined ? 'inherit' : 'pipe', capture ? 'pipe' : 'inherit', 'inherit'],
  });
  // A process need not read all of its input.
  if (error && errorCode(error) !== 'EPIPE') {
    const reason = errorCode(error) === 'ENOENT' ? 'no such program' : error.message;
    throw new LvalueError('process', `cannot start '${command}': ${reason}`, { cause: error });
  }
  return { status: status ?? (signal ? 128 : 0), output: stdout ?? new Uint8Array() };
}
