// Runs the command again in a worker: for a larger stack, or for bounds that hold whatever the program calls.
import { errorFrom, locate, LvalueError } from '../../base/error.js';
import { Source } from '../../base/source.js';
import { builtin } from '../builtins.js';
import { Sink, SINK_BYTES } from '../descriptors.js';
import { DEFAULT_MEGABYTES, heapBound, supervise, UNBOUNDED } from '../supervise.js';
import type { Job } from './job.js';
import type { Script } from './script.js';

const DEEP_STACK_MEGABYTES = 128;

interface Handover {
  readonly script: Script;
  /** The worker's output buffer. */
  readonly memory: SharedArrayBuffer | undefined;
}

/** What the main thread left for this one, if this is the worker. */
export function handedOver(): Handover | undefined {
  // Only a worker lacks a working `abort`, and asking `worker_threads` would cost every start its loading.
  if (!('disabled' in process.abort)) return undefined;
  return (builtin('worker_threads').workerData as { handover?: Handover } | null)?.handover;
}

export function requireBoundedHeap(): void {
  if (builtin('v8').getHeapStatistics().heap_size_limit > heapBound(DEFAULT_MEGABYTES))
    throw errorFrom(UNBOUNDED);
}

export async function runInThread({ invocation, options, deep }: Job, script: Script): Promise<number> {
  const sandboxed = invocation.has('sandbox');
  const memory = sandboxed ? new SharedArrayBuffer(SINK_BYTES) : undefined;
  const handover: Handover = { script, memory };
  const worker = new (builtin('worker_threads').Worker)(process.argv[1], {
    argv: process.argv.slice(2),
    workerData: { handover },
    resourceLimits: {
      ...(deep && { stackSizeMb: DEEP_STACK_MEGABYTES }),
      ...(sandboxed && { maxOldGenerationSizeMb: DEFAULT_MEGABYTES }),
    },
  });
  try {
    return await supervise(worker, options.limits?.milliseconds ?? Infinity);
  } catch (error) {
    if (memory) new Sink(1, () => undefined, memory).flush();
    throw error instanceof LvalueError
      ? locate(error, { source: new Source('', script.file), at: 0 }, 'run')
      : error;
  }
}
