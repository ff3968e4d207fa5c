// Script files. A path is only ever made from what a folder's listing holds, so no name can lead out of it.
import { LvalueError, type Files } from '@lvalue/core';
import { fold, isName } from '../names.js';

const EXTENSION = '.chel';

export class ScriptFolder {
  private readonly prefix: string;
  private readonly listings = new Map<string, readonly string[]>();

  constructor(
    private readonly files: Files | undefined,
    mainFile: string,
  ) {
    this.prefix = mainFile.slice(0, Math.max(mainFile.lastIndexOf('/'), mainFile.lastIndexOf('\\')) + 1);
  }

  get isGranted(): boolean {
    return this.files?.list !== undefined;
  }

  /** The file for `name` or `module:name`. */
  find(command: string): string | undefined {
    const colon = command.indexOf(':');
    const module = colon < 0 ? undefined : this.entry(this.prefix, command.slice(0, colon));
    if (colon >= 0 && module === undefined) return undefined;
    const folder = module === undefined ? this.prefix : `${this.prefix}${module}/`;
    const file = this.entry(folder, command.slice(colon + 1) + EXTENSION);
    return file && folder + file;
  }

  /** The names that call the scripts, in order. */
  names(): string[] {
    const inModules = this.list(this.prefix)
      .filter((entry) => isName(entry) && !entry.endsWith(EXTENSION))
      .flatMap((module) => this.scriptsIn(`${this.prefix}${module}/`).map((name) => `${module}:${name}`));
    return [...this.scriptsIn(this.prefix), ...inModules];
  }

  private scriptsIn(folder: string): string[] {
    const files = this.list(folder).filter((entry) => fold(entry).endsWith(EXTENSION));
    return files.map((file) => file.slice(0, -EXTENSION.length)).filter(isName);
  }

  /** Where two entries differ only in letter case, the one spelt as written wins. */
  private entry(folder: string, wanted: string): string | undefined {
    const entries = this.list(folder);
    return entries.includes(wanted) ? wanted : entries.find((entry) => fold(entry) === fold(wanted));
  }

  private list(folder: string): readonly string[] {
    let entries = this.listings.get(folder);
    if (!entries) this.listings.set(folder, (entries = this.read(folder)));
    return entries;
  }

  private read(folder: string): string[] {
    try {
      const entries = this.files?.list?.(folder || '.') ?? [];
      return entries.filter((entry) => entry !== '.' && entry !== '..').sort();
    } catch (error) {
      // An entry that is a file, or a link out of the grant, is no module.
      const noModule =
        folder !== this.prefix && !(error instanceof LvalueError && error.code.startsWith('limit-'));
      if (noModule || (error instanceof LvalueError && error.code === 'file')) return [];
      throw error;
    }
  }
}
