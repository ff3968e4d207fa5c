// The grant of processes.
import { LvalueError } from '../../base/error.js';
import type { Processes, ProcessRequest, StartedProcess, StartRequest } from '../../model/host.js';
import { builtin } from '../builtins.js';
import { errorCode } from '../descriptors.js';
import { shellLine } from '../raw-bytes.js';
import { Child } from './child.js';

export class AllProcesses implements Processes {
  readonly run = runProcess;

  /** A spread leaves a method out, so `{ ...processes, run: guard }` has no way round its guard. */
  start(request: StartRequest): StartedProcess {
    return new Child(request);
  }
}

function runProcess(request: ProcessRequest): ReturnType<Processes['run']> {
  const { command, args, input, folder, capture } = request;
  const program = args ? command : shellLine(command);
  const { status, signal, stdout, error } = builtin('child_process').spawnSync(program, args ?? [], {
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
  const output = stdout ?? new Uint8Array();
  if (!signal) return { status: status ?? 0, output };
  return { status: 128, output, signal: builtin('os').constants.signals[signal] };
}
