import { createRequire } from 'node:module';

interface Builtins {
  child_process: typeof import('node:child_process');
  os: typeof import('node:os');
  tty: typeof import('node:tty');
  v8: typeof import('node:v8');
  worker_threads: typeof import('node:worker_threads');
}

/** A module of Node's that takes milliseconds to load, and that most runs never need. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`) as Builtins[Name];
}
