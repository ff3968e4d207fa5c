// Finds a suite's package at run time: from the current folder, or else from the suite's own.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LvalueError, type Dialect } from '@lvalue/core';
import type { Suite } from '../cases/case.js';

function find({ package: name, folder }: Suite, subpath = ''): string | undefined {
  for (const from of name?.startsWith('.') ? [folder] : ['.', folder]) {
    try {
      return createRequire(resolve(from, 'package.json')).resolve(name + subpath);
    } catch {
      // It may be in the next place.
    }
  }
  return undefined;
}

export function isInstalled(suite: Suite): boolean {
  return find(suite) !== undefined;
}

async function importPackage(suite: Suite): Promise<object> {
  if (suite.package === undefined) {
    const hint = "give a dialect or a command, or name a 'package' in suite.yaml";
    throw new LvalueError('usage', `nothing is given to run the cases of '${suite.name}'`, { hint });
  }
  const path = find(suite);
  if (path) return import(pathToFileURL(path).href);
  throw new LvalueError('file', `cannot find '${suite.package}'`, { hint: 'is it installed, and built?' });
}

/** The dialect of a suite's package: the variant that a flag chooses, or else the one that is no variant. */
export async function importDialect(suite: Suite, flag?: string): Promise<Dialect> {
  const { package: name, variants } = suite;
  const fits = (key: string): boolean =>
    flag ? key === variants[flag] : !Object.values(variants).includes(key);
  const exported = Object.entries(await importPackage(suite));
  const found = exported.find(
    ([key, value]) => fits(key) && typeof (value as Dialect)?.withHooks === 'function',
  );
  if (!found) throw new LvalueError('usage', `'${name}' exports no dialect${flag ? ` for ${flag}` : ''}`);
  return found[1] as Dialect;
}

/** The script of a package's command, if it has one. */
export function findCommand(suite: Suite): string | undefined {
  const manifest = find(suite, '/package.json');
  if (!manifest) return undefined;
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin?: string | Record<string, string> };
  const [script] = typeof bin === 'string' ? [bin] : Object.values(bin ?? {});
  return script && resolve(dirname(manifest), script);
}
