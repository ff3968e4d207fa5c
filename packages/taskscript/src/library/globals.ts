// What a program can reach outside itself: the built-in barewords, `~name` and `require`.
import { LvalueError, type Run } from '@lvalue/core';
import { guardedFunction } from '../guard/built-ins.js';
import { guardedPromise, pureGlobal } from '../guard/globals.js';
import { folderOf } from './files.js';

/** JavaScript's globals that need no `~`, by the name that a program uses. */
export const STANDARD_GLOBALS: ReadonlyMap<string, string> = new Map([
  ...`parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
    Object Function Boolean Symbol Math Number Date String RegExp Intl JSON Array Map Set WeakMap WeakSet
    ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
    Float32Array Float64Array Error EvalError InternalError RangeError ReferenceError SyntaxError TypeError URIError`
    .split(/\s+/)
    .map((name) => [name, name] as const),
  ['jsprocess', 'process'],
  ['jsconsole', 'console'],
]);

export const OWN_GLOBALS = ['debug', 'assert', 'require', 'environment'];

export function isBuiltIn(name: string): boolean {
  return STANDARD_GLOBALS.has(name) || OWN_GLOBALS.includes(name);
}

const ABSENT = Symbol('absent');

function findGlobal(run: Run, name: string): unknown {
  const { globals, javascript } = run.host;
  if (globals && Object.hasOwn(globals, name)) return globals[name];
  if (name === 'require') return run.state(requireOf);
  if (name === 'Infinity') return Infinity;
  if (!javascript) return name === 'Promise' ? run.state(guardedPromise) : (pureGlobal(name) ?? ABSENT);
  if (name === '__dirname') return folderOf(run.file) || '.';
  return name in globalThis ? (globalThis as Record<string, unknown>)[name] : ABSENT;
}

export function readGlobal(run: Run, name: string): unknown {
  const value = findGlobal(run, name);
  if (value !== ABSENT) return value;
  if (run.host.javascript) {
    throw new LvalueError('unknown-name', `there is no global '~${name}'`, {
      hint: `make one with 'set ~global.${name} ...', or test for it with 'typeof ~${name}'`,
    });
  }
  throw new LvalueError(
    'denied',
    `cannot read '~${name}': the host has not granted it in 'globals', nor 'javascript'`,
    {
      hint: `grant host.globals.${name} in the library, or run the command without --sandbox`,
    },
  );
}

export function typeOfGlobal(run: Run, name: string): string {
  const value = findGlobal(run, name);
  return value === ABSENT ? 'undefined' : typeof value;
}

/** Where generated code looks for a global first. What it does not find there, `readGlobal` does. */
export function plainGlobals({ host }: Run): object {
  return host.globals ? (Object.create(null) as object) : globalThis;
}

export function requireOf(run: Run): unknown {
  return guardedFunction(function require(given: unknown): unknown {
    const name = String(given);
    const { modules, javascript } = run.host;
    if (modules && Object.hasOwn(modules, name)) return modules[name];
    if (javascript) return requireNearby(javascript, name, run.file);
    throw new LvalueError(
      'denied',
      `cannot require '${name}': the host has not granted it in 'modules', nor 'javascript'`,
      {
        hint: 'add it to host.modules in the library, or run the command without --sandbox',
      },
    );
  });
}

/** A module is looked for beside the program, and then in the working folder. */
function requireNearby(
  javascript: NonNullable<Run['host']['javascript']>,
  name: string,
  file: string,
): unknown {
  for (const [path, from] of [
    [name, file],
    [name, '-'],
    [`./${name}`, '-'],
  ]) {
    try {
      return javascript.require(path, from);
    } catch (error) {
      const isMissing = error instanceof Error && error.message.startsWith(`Cannot find module '${path}'`);
      if (!isMissing) throw error;
    }
  }
  throw new LvalueError('file', `cannot find the module '${name}'`);
}
