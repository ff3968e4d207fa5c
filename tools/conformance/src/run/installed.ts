// Finds a dialect's package at run time: from the current folder, or else beside this package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LvalueError, type Dialect } from '@lvalue/core';
import type { Suite } from '../cases/case.js';

function find(specifier: string): string | undefined {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from).resolve(specifier);
    } catch {
      // It may be in the next place.
    }
  }
  return undefined;
}

export function isInstalled(name: string): boolean {
  return find(name) !== undefined;
}

/** What a package exports, or a module at a path from the current folder. */
export async function importModule(name: string): Promise<Record<string, unknown>> {
  const path = find(name.startsWith('.') ? resolve(name) : name);
  if (!path) throw new LvalueError('file', `cannot find '${name}'`, { hint: 'is it installed, and built?' });
  return (await import(pathToFileURL(path).href)) as Record<string, unknown>;
}

/** The dialect of a suite's package: the variant that a flag chooses, or else the one that is no variant. */
export async function importDialect({ package: name, variants }: Suite, flag?: string): Promise<Dialect> {
  const fits = (key: string): boolean =>
    flag ? key === variants[flag] : !Object.values(variants).includes(key);
  const exported = Object.entries(await importModule(name as string));
  const found = exported.find(
    ([key, value]) => fits(key) && typeof (value as Dialect)?.withHooks === 'function',
  );
  if (!found) throw new LvalueError('usage', `'${name}' exports no dialect${flag ? ` for ${flag}` : ''}`);
  return found[1] as Dialect;
}

/** The script of a package's command, if it has one. */
export function findCommand(name: string): string | undefined {
  const manifest = find(`${name}/package.json`);
  if (!manifest) return undefined;
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin?: string | Record<string, string> };
  const [script] = typeof bin === 'string' ? [bin] : Object.values(bin ?? {});
  return script && resolve(dirname(manifest), script);
}
