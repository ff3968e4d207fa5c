// Grants of files.
import { closeSync, fstatSync, lstatSync, openSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LvalueError } from '../base/error.js';
import type { FileFacts, Files, FileWriter } from '../model/host.js';
import { errorCode, readChunk, Sink } from './descriptors.js';
import { namedDescriptor } from './inherited.js';
import { decodeWithRawBytes } from '../kit/decoding/utf8.js';
import { systemPath } from './raw-bytes.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  EBADF: 'that descriptor is not open for it',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, path: string, cause: unknown): LvalueError {
  if (cause instanceof LvalueError) return cause;
  const reason = REASONS[errorCode(cause) ?? ''] ?? (cause instanceof Error ? cause.message : String(cause));
  return new LvalueError('file', `cannot ${action} '${path}': ${reason}`, { cause });
}

/** Turns the path that a script gave into the one to open, or denies it. */
type Admit = (path: string) => string;

function filesThrough(admit: Admit): Required<Files> {
  const attempt = <Value>(action: string, path: string, operation: (admitted: string) => Value): Value => {
    try {
      return operation(admit(path));
    } catch (error) {
      throw fileError(action, path, error);
    }
  };
  return {
    read: (path) => attempt('read', path, (admitted) => openReader(admitted, path)),
    write: (path, options) => attempt('write', path, (admitted) => openWriter(admitted, path, options)),
    list: (path) =>
      attempt('list', path, (admitted) =>
        readdirSync(systemPath(admitted), 'buffer').map(decodeWithRawBytes),
      ),
    describe: (path) => attempt('look at', path, describe),
  };
}

export function allFiles(): Files {
  return filesThrough((path) => path);
}

/**
 * The files under one folder, from which relative paths start. Neither `..` nor a symbolic link leads out of it.
 * They are read-only unless `write` is set.
 */
export function folderFiles(folder: string, options: { readonly write?: boolean } = {}): Files {
  let root: string;
  try {
    root = followLinks(folder);
  } catch (error) {
    throw fileError('grant', folder, error);
  }
  const files = filesThrough((path) => {
    const real = realPath(resolve(root, path));
    const inside = real === undefined ? '..' : relative(root, real);
    if (inside.split(sep)[0] !== '..' && !isAbsolute(inside)) return real as string;
    throw new LvalueError(
      'denied',
      `cannot reach '${path}': the host has granted 'files' only inside one folder`,
    );
  });
  return options.write ? files : { ...files, write: undefined };
}

/** Only these files, to read. */
export function namedFiles(paths: readonly string[]): Files {
  const granted = new Set(paths.map((path) => resolve(path)));
  const { read, describe } = filesThrough((path) => {
    if (granted.has(resolve(path))) return path;
    throw new LvalueError('denied', `cannot read '${path}': the host has not granted 'files'`, {
      hint: 'under --sandbox a program reads only the files that the command line names',
    });
  });
  return { read, describe };
}

/** The path with its links followed, though its last parts may not exist. Nothing for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  try {
    return followLinks(path);
  } catch {
    const parent = dirname(path) === path ? undefined : realPath(dirname(path));
    return parent === undefined || isLink(path) ? undefined : join(parent, basename(path));
  }
}

function followLinks(path: string): string {
  return decodeWithRawBytes(realpathSync.native(systemPath(path), 'buffer'));
}

function isLink(path: string): boolean {
  try {
    return lstatSync(systemPath(path)).isSymbolicLink();
  } catch {
    return false;
  }
}

function openReader(path: string, shown: string): IterableIterator<Uint8Array> {
  const borrowed = namedDescriptor(path);
  let descriptor: number | undefined = borrowed ?? openSync(systemPath(path), 'r');
  const close = (): IteratorReturnResult<undefined> => {
    if (descriptor !== undefined && borrowed === undefined) closeSync(descriptor);
    descriptor = undefined;
    return { done: true, value: undefined };
  };
  if (fstatSync(descriptor).isDirectory()) {
    close();
    throw fileError('read', shown, { code: 'EISDIR' });
  }
  // Not a generator: one that is closed before its first chunk never runs its `finally`.
  const reader: IterableIterator<Uint8Array> = {
    next() {
      try {
        const value = descriptor === undefined ? undefined : readChunk(descriptor);
        return value ? { value } : close();
      } catch (error) {
        close();
        throw fileError('read', shown, error);
      }
    },
    return: close,
    [Symbol.iterator]: () => reader,
  };
  return reader;
}

function openWriter(
  path: string,
  shown: string,
  options: { append?: boolean; permissions?: number },
): FileWriter {
  const borrowed = namedDescriptor(path);
  const descriptor = borrowed ?? openSync(systemPath(path), options.append ? 'a' : 'w', options.permissions);
  const sink = new Sink(descriptor, (error) => {
    throw fileError('write', shown, error);
  });
  return {
    write: (data) => (typeof data === 'string' ? sink.write(data) : sink.writeBytes(data)),
    flush: () => sink.flush(),
    close() {
      try {
        sink.flush();
      } finally {
        if (borrowed === undefined) closeSync(descriptor);
      }
    },
  };
}

function describe(path: string): FileFacts | undefined {
  const facts = statSync(systemPath(path), { throwIfNoEntry: false });
  if (!facts) return undefined;
  return {
    size: facts.size,
    isFolder: facts.isDirectory(),
    modified: facts.mtime,
    permissions: facts.mode & 0o777,
  };
}
