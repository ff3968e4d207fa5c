// Finds the file that defines an object.
import { joinBytes, LvalueError, type Files } from '@lvalue/core';

const ENDINGS = ['.sai.md', '.sai', '.md', ''];

export interface ObjectFile {
  readonly path: string;
  readonly content: Uint8Array;
}

/** With its last slash, so that a name can follow. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The name by which `create` would load the file. */
export function objectNameOf(path: string): string {
  return path.slice(folderOf(path).length).replace(/\.(?:sai\.md|sai|md)$/, '');
}

export function findObjectFile(files: Files, folders: readonly string[], name: string): ObjectFile {
  for (const folder of folders) {
    for (const ending of ENDINGS) {
      const path = folder + name + ending;
      const content = readIfPresent(files, path);
      if (content) return { path, content };
    }
  }
  throw new LvalueError('file', `cannot find the object '${name}'`, {
    hint: `define it in ${folders.map((folder) => `${folder}${name}.sai`).join(' or ')}`,
  });
}

function readIfPresent(files: Files, path: string): Uint8Array | undefined {
  if (files.describe) {
    const facts = files.describe(path);
    return facts && !facts.isFolder ? joinBytes(files.read(path)) : undefined;
  }
  try {
    return joinBytes(files.read(path));
  } catch (error) {
    if (error instanceof LvalueError && error.code !== 'file') throw error;
    return undefined;
  }
}
