// Node serves a child process from an event loop, and a running script gives its own none. So a second thread, the
// broker, starts the processes and moves their bytes, while the script's thread sends it orders and sleeps.
import type { MessagePort, WorkerOptions } from 'node:worker_threads';
import type { StartedProcess } from '../../model/host.js';
import { builtin } from '../builtins.js';
import { BROKER_SOURCE } from './broker-source.js';

export type Order =
  | { type: 'start'; line: string; hasInput: boolean; hasOutput: boolean }
  | { type: 'write'; bytes: Uint8Array }
  | { type: 'read' | 'close-input' | 'close-output' | 'forget' };

export type Event =
  | { type: 'started'; pid: number }
  | { type: 'failed'; message: string }
  | { type: 'written'; isRead: boolean }
  | { type: 'output'; bytes: Uint8Array }
  | { type: 'output-ended' }
  | { type: 'ended'; end: ReturnType<StartedProcess['close']> };

let shared: Broker | undefined;

/** The one broker of this thread. It starts with the first process, and keeps nothing alive. */
export function broker(): Broker {
  return (shared ??= new Broker());
}

export class Broker {
  private readonly threads = builtin('worker_threads');
  private readonly port: MessagePort;
  /** It counts the events, so that one which comes just before a sleep ends that sleep. */
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));
  private readonly listeners = new Map<number, (event: Event) => void>();
  private lastId = 0;

  constructor() {
    const { MessageChannel, Worker } = this.threads;
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    new Worker(BROKER_SOURCE, {
      eval: true,
      execArgv: [],
      env: this.threads.SHARE_ENV as WorkerOptions['env'],
      workerData: { port: port2, bell: this.bell },
      transferList: [port2],
      // To join its streams to ours would make the descriptors non-blocking, for every process that shares them.
      stdout: true,
      stderr: true,
      // Its sockets close the descriptors that it opens.
      trackUnmanagedFds: false,
      // Chunks are freed only by a collection, and little else would cause one.
      resourceLimits: { maxYoungGenerationSizeMb: 1 },
    }).unref();
  }

  /** Gives the id for the orders about one process. */
  listen(listener: (event: Event) => void): number {
    this.listeners.set(++this.lastId, listener);
    return this.lastId;
  }

  send(id: number, order: Order): void {
    if (order.type === 'forget') this.listeners.delete(id);
    this.port.postMessage({ id, ...order });
  }

  /** Hands the next event to its listener, or sleeps until there is one. */
  receive(mostMilliseconds: number): void {
    const count = Atomics.load(this.bell, 0);
    const event = this.threads.receiveMessageOnPort(this.port)?.message as
      (Event & { id: number }) | undefined;
    if (event) this.listeners.get(event.id)?.(event);
    else Atomics.wait(this.bell, 0, count, mostMilliseconds);
  }
}
