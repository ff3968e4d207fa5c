import type { Callable } from '../values/value.js';
import { build, type Family } from './builtin.js';
import { collections } from './collections.js';
import { consoleFunctions } from './console.js';
import { conversions } from './conversions.js';
import { encodings } from './encodings.js';
import { mapping } from './mapping.js';
import { numbers } from './numbers.js';
import { patterns } from './patterns.js';
import { selection } from './selection.js';
import { strings } from './strings.js';
import { system } from './system.js';

const IMPURE: Family = { ...consoleFunctions, ...system };
const ALL: Family = {
  ...collections,
  ...mapping,
  ...selection,
  ...numbers,
  ...strings,
  ...encodings,
  ...patterns,
  ...conversions,
  ...IMPURE,
};

const built = new Map<string, Callable>();

export function builtinNames(): string[] {
  return Object.keys(ALL);
}

export function isBuiltin(name: string): boolean {
  return Object.hasOwn(ALL, name);
}

export function builtinNamed(name: string): Callable | undefined {
  if (isBuiltin(name) && !built.has(name))
    built.set(name, build(name, ALL[name], Object.hasOwn(IMPURE, name)));
  return built.get(name);
}
