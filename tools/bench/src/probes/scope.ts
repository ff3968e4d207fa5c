// Usage: scope declare|assign|get VARIABLES. Times a thousand operations on a scope of that many variables.
import { createScope, type Scope } from '@lvalue/core/scope';
import { printTime } from './support.js';

const [operation, size] = [process.argv[2], Number(process.argv[3])];

let scope = createScope({
  binding: 'late',
  frames: { program: {} },
  top: ['program'],
  kinds: { variable: { mutable: true } },
  defaultKind: 'variable',
  unknown: { read: 'error', write: 'error' },
  containers: 'copied',
});
for (let index = 0; index < size; index++) scope = scope.declare(`v${index}`, index);

const operations: Record<string, (from: Scope, name: string) => unknown> = {
  declare: (from, name) => from.declare(name, 1),
  assign: (from, name) => from.assign(name, 1),
  get: (from, name) => from.get(name),
};
const prefix = operation === 'declare' ? 'new' : 'v';
const names = Array.from({ length: 1000 }, (_, index) => prefix + ((index * 7919) % size));
printTime(() => names.forEach((name) => operations[operation](scope, name)));
