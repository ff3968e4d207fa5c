// Runs a program in a thread of its own, for bounds on time and memory that hold whatever the program calls.
import type { Result, RunOptions } from '../dialect/options.js';
import { LvalueError } from '../base/error.js';
import { limitsFrom } from '../base/limits.js';
import { builtin } from './builtins.js';
import { DEFAULT_MEGABYTES, heapBound, supervise, UNBOUNDED } from './supervise.js';

const DEFAULT_MILLISECONDS = 10_000;

export interface WorkerDialect {
  /** The URL of the module that exports the dialect, as `import.meta.resolve` gives it. */
  readonly module: string | URL;
  /** The name of that export. */
  readonly name: string;
}

/** Only what can be copied to another thread. So nothing is granted. */
export interface WorkerOptions extends Pick<
  RunOptions,
  'file' | 'variables' | 'args' | 'limits' | 'lossy' | 'backEnd'
> {
  readonly input?: string | Uint8Array;
  /** The size of the worker's heap. The default is 512. */
  readonly megabytes?: number;
}

/** It also has the dialect's own fields. A function in a value arrives as `undefined`. */
export interface WorkerResult extends Pick<Result, 'output' | 'errorOutput' | 'value' | 'status'> {
  /** The final variables, as `scope.toObject()` gives them. */
  readonly variables: Record<string, unknown>;
}

interface Reply {
  readonly result?: WorkerResult;
  readonly failure?: Partial<LvalueError> & { code: string; message: string };
}

// Text and not a module, so that a bundler cannot separate it from this file.
const WORKER = `
const { parentPort, workerData: { module, name, source, options, bound, unbounded } } = require('node:worker_threads');

function sendable(value, seen = new Map()) {
  if (typeof value === 'function' || typeof value === 'symbol' || value instanceof Promise) return undefined;
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof RegExp) return value;
  if (value instanceof Uint8Array || seen.has(value)) return seen.get(value) ?? value;
  const copy = value instanceof Map ? new Map() : Array.isArray(value) ? [] : Object.create(null);
  seen.set(value, copy);
  if (value instanceof Map) for (const [key, item] of value) copy.set(sendable(key, seen), sendable(item, seen));
  else for (const key of Object.keys(value)) copy[key] = sendable(value[key], seen);
  return copy;
}

async function run() {
  if (require('node:v8').getHeapStatistics().heap_size_limit > bound) throw unbounded;
  const dialect = (await import(module))[name];
  if (!dialect?.runAsync) throw Object.assign(new Error(module + ' exports no dialect ' + name), { code: 'usage' });
  const result = await dialect.runAsync(source, options);
  return { result: sendable({ ...result, variables: result.scope.toObject() }) };
}

run()
  .catch(({ code = 'internal', message, hint, replacement, phase, location, end, sourceLine, diagnostics, calls, output }) => ({
    failure: { code, message, hint, replacement, phase, location, end, sourceLine, diagnostics, calls, output },
  }))
  .then((reply) => {
    parentPort.postMessage(reply);
    process.exit();
  });
`;

/** Unless `limits.milliseconds` says otherwise, the program has ten seconds. */
export async function runInWorker(
  dialect: WorkerDialect,
  source: string | Uint8Array,
  { megabytes = DEFAULT_MEGABYTES, ...given }: WorkerOptions = {},
): Promise<WorkerResult> {
  limitsFrom(given.limits);
  const milliseconds = given.limits?.milliseconds ?? DEFAULT_MILLISECONDS;
  const options = { ...given, limits: { ...given.limits, milliseconds } };
  const worker = startWorker(
    {
      module: String(dialect.module),
      name: dialect.name,
      source,
      options,
      bound: heapBound(megabytes),
      unbounded: UNBOUNDED,
    },
    megabytes,
  );
  let reply: Reply | undefined;
  worker.once('message', (message: Reply) => (reply = message));
  await supervise(worker, milliseconds);
  if (reply?.result) return reply.result;
  const { code, message, ...rest } = reply?.failure ?? {
    code: 'internal',
    message: 'the worker ended without a result',
  };
  const facts = Object.entries(rest).filter(([, value]) => value !== undefined);
  throw Object.assign(new LvalueError(code, message), Object.fromEntries(facts));
}

function startWorker(workerData: object, megabytes: number): import('node:worker_threads').Worker {
  const { Worker } = builtin('worker_threads');
  try {
    return new Worker(WORKER, {
      eval: true,
      execArgv: [],
      env: {},
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
    });
  } catch (cause) {
    if ((cause as Error).name !== 'DataCloneError') throw cause;
    throw new LvalueError('usage', 'an option holds a function, which cannot be sent to a worker', { cause });
  }
}
