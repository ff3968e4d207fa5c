// The program that a command line names.
import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../../base/error.js';
import { Source } from '../../base/source.js';
import { readToEnd } from '../descriptors.js';
import { fileError } from '../files.js';
import { systemPath } from '../raw-bytes.js';
import type { Command } from './command.js';
import { usageError, type Arguments } from './flags.js';

export interface Script {
  readonly text: string;
  readonly file: string;
  readonly operands: readonly string[];
  /** For a program joined from several files: how many lines come before each. */
  readonly parts?: readonly { readonly file: string; readonly linesBefore: number }[];
}

export function findScript(command: Command, { flags, operands }: Arguments): Script | undefined {
  const texts = flags.get('eval');
  const files = command.program === 'text' ? flags.get('file') : undefined;
  if (texts && files) throw usageError('give the program with -e or with -f, not both');
  if (texts) return { text: texts.join('\n'), file: '<command line>', operands };
  if (files) return { ...joinScripts(files), operands };
  if (operands.length === 0 || flags.has('repl')) return undefined;
  const [first, ...rest] = operands;
  if (command.program === 'text') return { text: first, file: '<command line>', operands: rest };
  return { text: readScript(first), file: first === '-' ? '<standard input>' : first, operands: rest };
}

/** The diagnostic with the file and line that a person would look for. */
export function placeInPart(script: Script | undefined, diagnostic: Diagnostic): Diagnostic {
  const { location, end } = diagnostic;
  const part =
    location.file === script?.file &&
    script.parts?.findLast(({ linesBefore }) => linesBefore < location.line);
  if (!part) return diagnostic;
  const line = { file: part.file, line: location.line - part.linesBefore };
  return { ...diagnostic, location: { ...location, ...line }, end: end && { ...end, ...line } };
}

function joinScripts(files: readonly string[]): Omit<Script, 'operands'> {
  let text = '';
  const parts = files.map((file) => {
    if (text !== '' && !text.endsWith('\n')) text += '\n';
    const linesBefore = text.split('\n').length - 1;
    text += readScript(file);
    return { file, linesBefore };
  });
  return { text, file: files.join('+'), parts };
}

function readScript(path: string): string {
  try {
    return new Source(path === '-' ? readToEnd(0) : readFileSync(systemPath(path)), path).text;
  } catch (error) {
    throw usageError(fileError('read', path, error).message);
  }
}
