// `--state FILE`: the variables that a command starts from, and saves for next time.
import * as fs from 'node:fs';
import { LvalueError } from '../../base/error.js';
import type { Dialect } from '../../dialect/dialect.js';
import { LONGEST } from '../../scope/saving/format.js';
import type { Scope } from '../../scope/scope.js';
import { fileError } from '../files.js';

/** A character of a saved scope takes at most this many bytes. */
const WIDEST_CHARACTER = 3;

/** Nothing where the file does not exist yet. */
export function readState(dialect: Dialect, path: string): Scope | undefined {
  try {
    const facts = fs.statSync(path, { throwIfNoEntry: false });
    if (!facts) return undefined;
    if (!facts.isFile() || facts.size > LONGEST * WIDEST_CHARACTER)
      throw new LvalueError(
        'unrestorable',
        facts.isFile() ? 'the file is too large' : 'it is not a plain file',
      );
    return dialect.restore(fs.readFileSync(path, 'utf8'));
  } catch (error) {
    const message =
      error instanceof LvalueError ? `${path}: ${error.message}` : fileError('read', path, error).message;
    throw new LvalueError('usage', message, { hint: 'the file is untouched: move it away to start afresh' });
  }
}

/** Writes a new file beside the old one and renames it, so that the path always holds one of the two, whole. */
export function writeState(scope: Scope, path: string, onSkip: (name: string) => void): void {
  const text = `${scope.save({ skipLive: onSkip })}\n`;
  const old = fs.existsSync(path) ? fs.statSync(path) : undefined;
  // The rename would put a file in place of a device or a pipe.
  if (old && !old.isFile()) throw new LvalueError('file', `cannot write '${path}': it is not a plain file`);
  const destination = old ? fs.realpathSync(path) : path;
  const draft = `${destination}.${process.pid}.tmp`;
  try {
    const descriptor = fs.openSync(draft, 'w', old ? old.mode & 0o777 : 0o666);
    try {
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, destination);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw fileError('write', path, error);
  }
}
