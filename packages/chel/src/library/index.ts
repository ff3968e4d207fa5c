import type { Run } from '@lvalue/core';
import { Session } from '../calls/session.js';
import type { BuiltIn, BuiltIns } from './built-in.js';
import { conditions } from './conditions.js';
import { shell } from './shell.js';
import { structure } from './structure.js';
import { values } from './values.js';

let table: BuiltIns | undefined;

export function builtIns(): BuiltIns {
  return (table ??= new Map(
    [...structure, ...values, ...conditions, ...shell(openSession)].flatMap((command) => {
      const { name, module } = command;
      return (module ? [name, `${module}:${name}`] : [name]).map((key) => [key, command] as const);
    }),
  ));
}

/** `key` is a folded name. */
export function findBuiltIn(key: string): BuiltIn | undefined {
  return builtIns().get(key);
}

export function builtInNames(): string[] {
  return [...builtIns().keys()];
}

export function openSession(run: Run): Session {
  return new Session(run, builtIns());
}
