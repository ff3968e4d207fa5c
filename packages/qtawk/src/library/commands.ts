// The commands that a program starts, by a pipe or by `system`.
import {
  checkSize,
  LvalueError,
  type Processes,
  type Run,
  type StartedProcess,
  type StartRequest,
} from '@lvalue/core';
import { encode, joinBytes } from '../values/bytes.js';

/** Other awks add this to the number of a signal, which no exit status can then be taken for. */
const SIGNAL_BASE = 256;
/** After a failure, the time that the commands have to finish with what they were given. */
const GRACE_MILLISECONDS = 2000;

export class Commands {
  private readonly running = new Set<StartedProcess>();
  private deadline = Infinity;

  constructor(private readonly run: Run) {}

  start(command: string, pipe?: StartRequest['pipe']): StartedProcess {
    const { run } = this;
    const processes = run.grant('processes', `run '${command}'`);
    if (command === '') throw new LvalueError('process', 'the command of a pipe is empty');
    // A run that collects its own output collects that of its processes too.
    const collect =
      run.host.output || pipe === 'output' ? undefined : (bytes: Uint8Array) => run.writeBytes(bytes);
    const request = { command, pipe, collect, whileWaiting: () => this.checkTime(command) };
    const started = processes.start?.(request) ?? new InOneGo(processes, request);
    this.running.add(started);
    return started;
  }

  /** Waits for the command to end, and gives its status. */
  close(started: StartedProcess): number {
    // What it writes from now on must come after what the program has written.
    this.run.host.flush?.();
    const { status, signal } = started.close();
    this.running.delete(started);
    return signal === undefined ? status : SIGNAL_BASE + signal;
  }

  /** From now on a wait is short. */
  hurry(): void {
    // The first use of this clock takes milliseconds, which most runs can be spared.
    if (this.running.size > 0) this.deadline = performance.now() + GRACE_MILLISECONDS;
  }

  killAll(): void {
    for (const started of this.running) started.kill();
    this.running.clear();
  }

  private checkTime(command: string): void {
    this.run.checkTime();
    if (performance.now() > this.deadline) throw new Overdue(command);
  }
}

/** A command has not finished in the time that `hurry` left it. */
export class Overdue extends LvalueError {
  constructor(command: string) {
    super('process', `'${command}' did not finish`);
  }
}

/** For a host that can only run a process to its end. One that is written to starts when its input is complete. */
class InOneGo implements StartedProcess {
  private readonly input: Uint8Array[] = [];
  private inputSize = 0;
  private result: ReturnType<Processes['run']> | undefined = undefined;
  private unread: Uint8Array | undefined = undefined;

  constructor(
    private readonly processes: Processes,
    private readonly request: StartRequest,
  ) {
    if (request.pipe !== 'output') return;
    this.result = processes.run({ command: request.command, capture: true });
    this.unread = this.result.output;
  }

  read(): Uint8Array | undefined {
    const { unread } = this;
    this.unread = undefined;
    return unread;
  }

  write(data: string | Uint8Array): boolean {
    checkSize('string', (this.inputSize += data.length));
    this.input.push(typeof data === 'string' ? encode(data) : data);
    return true;
  }

  flush(): boolean {
    return true;
  }

  close(): ReturnType<StartedProcess['close']> {
    if (this.result) return this.result;
    const { command, pipe, collect } = this.request;
    const input = pipe === 'input' ? joinBytes(this.input) : undefined;
    const result = this.processes.run({ command, input, capture: collect !== undefined });
    if (result.output.length > 0) collect?.(result.output);
    return result;
  }

  kill(): void {
    this.input.length = 0;
  }
}
