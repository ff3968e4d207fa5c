// The coercion table, as the core reads it.
import { LvalueError } from '../base/error.js';
import type { Conversions, Types } from './types.js';

/** The table's conversions as they are now, for `types.stock`. */
export function stockOf(
  table: Readonly<Record<string, { readonly to?: Conversions }>>,
): Record<string, Conversions> {
  return Object.fromEntries(Object.entries(table).map(([type, row]) => [type, { ...row.to }]));
}

/** Whether no entry has been replaced, added or taken out. */
export function isStock({ table, stock }: Types): boolean {
  if (!stock) return true;
  return Object.entries(table).every(([type, { to = {} }]) =>
    Object.keys({ ...to, ...stock[type] }).every((target) => to[target] === stock[type]?.[target]),
  );
}

export function forbidden(types: Types, value: unknown, type: string, target: string): LvalueError {
  const explicit = types.explicit?.[target];
  return new LvalueError('type', `cannot use the ${type} ${types.show(value)} as ${target}`, {
    hint: explicit && `convert it with ${explicit}`,
  });
}
