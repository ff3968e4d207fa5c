import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LvalueError } from '@lvalue/core';
import { bundledSpelling } from '../laws/spellings.js';
import type { Suite } from './case.js';
import { DEFAULT_SETTINGS, readCases, readSettings } from './read.js';
import { suggest } from './shape.js';

const SETTINGS = 'suite.yaml';
const BUNDLED = fileURLToPath(new URL('../../cases', import.meta.url));

/** The languages whose cases come with this package. */
export function suiteNames(): string[] {
  return readdirSync(BUNDLED).sort();
}

/** Reads a suite: one that comes with this package, by its name, or a folder of topics, or one topic's file. */
export function loadSuite(where: string | URL): Suite {
  return readSuite(where, false);
}

export function readSuite(where: string | URL, recording: boolean): Suite {
  const path = locate(where);
  const isFolder = statSync(path).isDirectory();
  const folder = resolve(isFolder ? path : dirname(path));
  const topics = isFolder ? topicsIn(path) : [path];
  const settingsFile = join(isFolder ? path : dirname(path), SETTINGS);
  const settings = existsSync(settingsFile)
    ? readSettings(readText(settingsFile), settingsFile)
    : DEFAULT_SETTINGS;
  const cases = topics.flatMap((file) => readCases(readText(file), file, recording));
  const isBundled = dirname(folder) === BUNDLED;
  const name =
    isBundled || !/^[@\w]/.test(settings.package ?? '') ? basename(folder) : (settings.package as string);
  const known = isBundled ? bundledSpelling(name) : settings.spelling;
  // The laws belong to a whole suite, and to none of its topics.
  const spelling = isFolder ? known : undefined;
  if (cases.length === 0 && !spelling) throw new LvalueError('file', `there are no cases in '${path}'`);
  const clash = cases.find(({ files }) => Object.hasOwn(files, settings.script));
  if (clash) {
    throw new LvalueError(
      'case-format',
      `${clash.place}: the file '${settings.script}' would replace the source`,
    );
  }
  return { ...settings, spelling, name, folder, cases };
}

function locate(where: string | URL): string {
  if (typeof where === 'string' && suiteNames().includes(where)) return join(BUNDLED, where);
  const path = typeof where === 'string' ? where : fileURLToPath(where);
  if (existsSync(path)) return path;
  const hint = /[\\/.]/.test(path) ? undefined : suggest(path, suiteNames());
  throw new LvalueError('file', `there is no suite, folder or file '${path}'`, { hint });
}

/** A file that comes with this package, by its name, or one of the user's. */
export function locateFile(where: string | URL, what: 'profile' | 'interpreter'): string {
  const folder = join(BUNDLED, `../${what}s`);
  const names = readdirSync(folder).map((file) => basename(file, '.yaml'));
  const path = typeof where === 'string' ? where : fileURLToPath(where);
  if (names.includes(path)) return join(folder, `${path}.yaml`);
  if (existsSync(path)) return path;
  throw new LvalueError('file', `there is no ${what} or file '${path}'`, { hint: suggest(path, names) });
}

function topicsIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.ya?ml$/.test(name) && name !== SETTINGS);
  return names.sort().map((name) => join(folder, name));
}

export function readText(file: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file));
  } catch (cause) {
    const reason = cause instanceof TypeError ? 'it is not UTF-8' : (cause as Error).message;
    throw new LvalueError('file', `cannot read '${file}': ${reason}`, { cause });
  }
}
