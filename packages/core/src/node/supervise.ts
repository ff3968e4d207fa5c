import type { Worker } from 'node:worker_threads';
import { LvalueError, type Problem } from '../base/error.js';
import { limitError } from '../base/limits.js';
import { errorCode } from './descriptors.js';

export const DEFAULT_MEGABYTES = 512;

/** Time for the worker to load, and to notice the limit by itself, which gives an error with a position. */
const GRACE_MILLISECONDS = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The worker's exit status. It is stopped, with an error, if it outlasts the time or outgrows its memory. */
export function supervise(worker: Worker, milliseconds: number): Promise<number> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    let failure: unknown;
    worker.once('online', () => {
      if (milliseconds + GRACE_MILLISECONDS > LONGEST_TIMER) return;
      timer = setTimeout(() => {
        failure = limitError('milliseconds', milliseconds);
        void worker.terminate();
      }, milliseconds + GRACE_MILLISECONDS);
    });
    worker.once('error', (error) => {
      failure = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : error;
    });
    worker.once('exit', (status) => {
      clearTimeout(timer);
      if (failure === undefined) resolve(status);
      else reject(failure);
    });
  });
}

function outOfMemory(): LvalueError {
  return new LvalueError(
    'limit-memory',
    "the program needs more memory than its worker has (the 'memory' limit)",
    {
      hint: 'raise it with the option megabytes of runInWorker, or run the command without --sandbox',
    },
  );
}

/** Room for the young generation, which V8 counts in its limit. */
const YOUNG_MEGABYTES = 64;

/** The largest limit that a worker may find on its heap, in bytes. */
export function heapBound(megabytes: number): number {
  return (megabytes + YOUNG_MEGABYTES) * 2 ** 20;
}

/** Such a flag holds for every thread of the process, and nothing in Node overrides it. */
export const UNBOUNDED: Problem = {
  code: 'usage',
  message: "the worker's memory cannot be bounded, as Node was started with a flag for a larger heap",
  hint: 'take --max-old-space-size out of the command line and out of NODE_OPTIONS',
};
