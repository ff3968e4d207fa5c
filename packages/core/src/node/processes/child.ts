// A process that runs beside the script, as the script's thread sees it.
import { LvalueError } from '../../base/error.js';
import type { StartedProcess, StartRequest } from '../../model/host.js';
import { Sink } from '../descriptors.js';
import { shellLine } from '../raw-bytes.js';
import { broker, type Event, type Order } from './broker.js';
import { killFamily } from './family.js';

/** The longest sleep between two calls of `whileWaiting`. */
const NAP_MILLISECONDS = 20;
const START_MILLISECONDS = 60_000;
const DEATH_MILLISECONDS = 1000;

export class Child implements StartedProcess {
  private readonly broker = broker();
  private readonly id = this.broker.listen((event) => this.note(event));
  private readonly chunks: Uint8Array[] = [];
  private input: Sink | undefined;
  private pid: number | undefined;
  private failure: string | undefined;
  private end: ReturnType<StartedProcess['close']> | undefined;
  private isWriting = false;
  private isRead = true;
  private hasOutput: boolean;

  constructor(private readonly request: StartRequest) {
    const { command, pipe, collect } = request;
    const hasOutput = (this.hasOutput = pipe === 'output' || collect !== undefined);
    this.send({ type: 'start', line: shellLine(command), hasInput: pipe === 'input', hasOutput });
    // No limit may end this wait, or nobody would know of the process to kill it.
    this.waitAtMost(START_MILLISECONDS, () => this.pid !== undefined || this.failure !== undefined);
    if (this.pid !== undefined) return;
    this.send({ type: 'forget' });
    throw new LvalueError('process', `cannot start '${command}': ${this.failure ?? 'no thread to start it'}`);
  }

  read(): Uint8Array | undefined {
    this.waitUntil(() => this.chunks.length > 0 || !this.hasOutput);
    return this.takeChunk();
  }

  write(data: string | Uint8Array): boolean {
    if (!this.isRead) return false;
    this.input ??= new Sink(
      (bytes) => this.pass(bytes),
      (error) => {
        throw error;
      },
    );
    if (typeof data === 'string') this.input.write(data);
    else this.input.writeBytes(data);
    return this.isRead;
  }

  flush(): boolean {
    this.input?.flush();
    return this.isRead;
  }

  close(): ReturnType<StartedProcess['close']> {
    const isReadByScript = this.request.pipe === 'output';
    this.flush();
    this.send({ type: isReadByScript ? 'close-output' : 'close-input' });
    this.waitUntil(() => this.end !== undefined && !this.hasOutput);
    this.send({ type: 'forget' });
    return this.end as ReturnType<StartedProcess['close']>;
  }

  kill(): void {
    // The id of a process that has ended may be another's by now.
    for (let turn = 0; turn < 100 && !this.end; turn++) this.broker.receive(0);
    if (!this.end) killFamily(this.pid as number);
    this.waitAtMost(DEATH_MILLISECONDS, () => this.end !== undefined);
    this.send({ type: 'forget' });
  }

  private pass(bytes: Uint8Array): void {
    if (!this.isRead) return;
    this.isWriting = true;
    // A message would carry all of the memory that the bytes are a view of.
    this.send({ type: 'write', bytes: new Uint8Array(bytes) });
    this.waitUntil(() => !this.isWriting);
  }

  private takeChunk(): Uint8Array | undefined {
    if (this.hasOutput) this.send({ type: 'read' });
    return this.chunks.shift();
  }

  private waitUntil(isDone: () => boolean): void {
    const { command, pipe, collect, whileWaiting } = this.request;
    for (;;) {
      while (pipe !== 'output' && this.chunks.length > 0) collect?.(this.takeChunk() as Uint8Array);
      if (isDone()) return;
      if (this.failure) throw new LvalueError('process', `lost track of '${command}': ${this.failure}`);
      whileWaiting();
      this.broker.receive(NAP_MILLISECONDS);
    }
  }

  private waitAtMost(milliseconds: number, isDone: () => boolean): void {
    const deadline = performance.now() + milliseconds;
    while (!isDone() && performance.now() < deadline) this.broker.receive(NAP_MILLISECONDS);
  }

  private send(order: Order): void {
    this.broker.send(this.id, order);
  }

  private note(event: Event): void {
    if (event.type === 'started') this.pid = event.pid;
    else if (event.type === 'failed') this.failure = event.message;
    else if (event.type === 'written') [this.isWriting, this.isRead] = [false, event.isRead];
    else if (event.type === 'output') this.chunks.push(event.bytes);
    else if (event.type === 'output-ended') this.hasOutput = false;
    else this.end = event.end;
  }
}
