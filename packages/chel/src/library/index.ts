import type { BuiltIn } from './built-in.js';
import { conditions } from './conditions.js';
import { shell } from './shell.js';
import { structure } from './structure.js';
import { values } from './values.js';

let table: ReadonlyMap<string, BuiltIn> | undefined;

export function builtIns(): BuiltIn[] {
  return [...structure, ...values, ...conditions, ...shell];
}

function byName(): ReadonlyMap<string, BuiltIn> {
  return (table ??= new Map(
    builtIns().flatMap((command) => {
      const { name, module } = command;
      return (module ? [name, `${module}:${name}`] : [name]).map((key) => [key, command] as const);
    }),
  ));
}

/** `key` is a folded name. */
export function findBuiltIn(key: string): BuiltIn | undefined {
  return byName().get(key);
}

export function builtInNames(): string[] {
  return [...byName().keys()];
}
