// Finds what is to be run: our commands, our probes, the programs, and the peers on the PATH.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DIALECTS = ['csvpath', 'langur', 'qtawk', 'chel', 'taskscript'] as const;
export type DialectName = (typeof DIALECTS)[number];

const HERE = dirname(fileURLToPath(import.meta.url));

export function ours(dialect: DialectName, ...words: string[]): string[] {
  const manifest = createRequire(import.meta.url).resolve(`@lvalue/${dialect}/package.json`);
  return [process.execPath, join(dirname(manifest), 'bin', `${dialect}.cjs`), ...words];
}

export function probe(name: string, ...words: string[]): string[] {
  return [process.execPath, join(HERE, 'probes', `${name}.js`), ...words];
}

export function program(dialect: DialectName, file: string): string {
  return join(HERE, '..', 'programs', dialect, file);
}

/** The first program of this name on the PATH that is not ours. npm puts our own `langur` at its front. */
export function findOnPath(name: string, path: string): string | undefined {
  const candidates = path.split(delimiter).map((folder) => resolve(folder, name));
  return candidates.find((file) => isExecutable(file) && !isOurs(file));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function isOurs(file: string): boolean {
  try {
    const manifest = readFileSync(join(dirname(realpathSync(file)), '..', 'package.json'), 'utf8');
    return (JSON.parse(manifest) as { name: string }).name.startsWith('@lvalue/');
  } catch {
    return false;
  }
}

/** Looks for each peer once, and remembers those that it did not find. */
export class Peers {
  readonly found = new Map<string, string | undefined>();

  constructor(private readonly path: string) {}

  /** `suits` tells the wanted program from another of its name. */
  find(
    label: string,
    names: readonly string[] = [label],
    suits = (_file: string): boolean => true,
  ): string | undefined {
    if (!this.found.has(label)) {
      const files = names.map((name) => findOnPath(name, this.path));
      this.found.set(
        label,
        files.find((file) => file !== undefined && suits(file)),
      );
    }
    return this.found.get(label);
  }

  get missing(): string[] {
    return [...this.found].filter(([, file]) => file === undefined).map(([label]) => label);
  }
}

export function succeeds(file: string, ...words: string[]): boolean {
  return spawnSync(file, words, { stdio: 'ignore', timeout: 60_000 }).status === 0;
}
