import type { Run } from '@lvalue/core';
import { types } from './types.js';

export function print(run: Run, value: unknown): void {
  run.write(`${typeof value === 'string' ? value : types.show(value)}\n`);
}
