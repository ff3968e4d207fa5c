// Calls from a program to the functions of its host, which take and give plain JavaScript.
import { LvalueError } from '../base/error.js';
import { exporter, hasPromises, Importer, isThenable, type HostFunction } from '../model/crossing.js';
import { walkWhole } from '../model/walk.js';
import type { BareRun } from '../scope/bare-run.js';
import type { Ending } from './ending.js';

type CallingRun = BareRun & {
  readonly ending: Ending;
  after(
    promise: Promise<unknown>,
    next: (value: unknown) => unknown,
    failed: (error: unknown) => unknown,
  ): unknown;
};

export function hostFunctionOf({ options }: BareRun, name: string): HostFunction {
  const { functions = {} } = options as { functions?: Record<string, HostFunction> };
  if (Object.hasOwn(functions, name) && typeof functions[name] === 'function') return functions[name];
  throw new LvalueError('usage', `the program calls the host's function '${name}', which this run lacks`, {
    hint: 'give it in the option functions',
  });
}

export function callHostFunction(
  run: CallingRun,
  hostFunction: HostFunction,
  name: string,
  values: readonly unknown[],
): unknown {
  const { types } = run.language;
  const fail = (cause: unknown): never => {
    run.rethrowFatal(cause);
    // The program's own error, on its way out through a function that called back.
    if (cause instanceof LvalueError && run.ending.positionOf(cause)) throw cause;
    const { code = 'uncaught', hint = `it comes from the host's function${name && ` '${name}'`}` } =
      cause instanceof LvalueError ? cause : {};
    throw new LvalueError(code, cause instanceof Error ? cause.message : String(cause), { hint, cause });
  };
  const accept = (plain: unknown): unknown =>
    plain === undefined ? types.empty : new Importer(types, run).import(plain, `${name}()`);
  run.ending.takePending(undefined);
  const exporting = exporter(types);
  const plain = values.map((value) => walkWhole(exporting, value)) as never[];
  let result: unknown;
  try {
    result = hostFunction(...plain);
  } catch (cause) {
    fail(cause);
  }
  if (!isThenable(result)) {
    // It may have aborted the run.
    if (run.ending.fatal) throw run.ending.fatal;
    return accept(result);
  }
  const promise = Promise.resolve(result);
  if (hasPromises(types)) return promise.then(accept, fail);
  if (run.waits) return run.after(promise, accept, fail);
  promise.catch(() => undefined);
  const hint = run.async
    ? 'give the function in the option functions or variables of this run'
    : 'use runAsync';
  const message = `the host's function ${name ? `'${name}' ` : ''}gave a promise, which this run cannot wait for`;
  throw run.ending.stop(new LvalueError('needs-async', message, { hint }));
}
