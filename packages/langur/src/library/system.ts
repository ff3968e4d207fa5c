// Files and processes, all through the host.
import { LvalueError, type Files, type Run } from '@lvalue/core';
import { errorHash } from '../operators/exceptions.js';
import { DateTime } from '../time/datetime.js';
import { LOCAL } from '../time/zone.js';
import { smallInteger, type Numeric } from '../values/decimal.js';
import { Exception } from '../values/errors.js';
import { isTruthy } from '../values/inspect.js';
import { print } from '../values/print.js';
import { concatenate, spendOnText } from '../values/text.js';
import { Hash, type Value } from '../values/value.js';
import { expected, integer, type Definition, type Family } from './builtin.js';
import { readModes } from './modes.js';

const NAP_MILLISECONDS = 20;

export const system: Family = {
  readfile: ['file string', readFile],
  writefile: fileWriter(false),
  appendfile: fileWriter(true),
  prop: ['path string', properties],
  cd: ['; path string', changeFolder],
  execT: ['source string', execute],
  execTH: ['source string', executeToHash],
  exit: ['code; msg', exit],
  sleep: ['ms number', sleep],
};

/** For `run.state`: where `cd` has moved to. The folder of the host's own process never changes. */
function workingFolder(): { path?: string } {
  return {};
}

function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?[\\/]/.test(path);
}

function resolve(run: Run, path: string): string {
  const folder = run.state(workingFolder).path;
  return folder === undefined || isAbsolute(path) ? path : `${folder}/${path}`;
}

/** One method of the grant of files. */
function permitted<Name extends keyof Files>(
  run: Run,
  name: Name,
  purpose: string,
): NonNullable<Files[Name]> {
  const files = run.grant('files', purpose);
  const method = files[name];
  if (method) return method.bind(files) as NonNullable<Files[Name]>;
  throw new LvalueError('denied', `cannot ${purpose}: the host has not granted 'files.${name}'`);
}

function readFile(run: Run, path: string): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let text = '';
  for (const chunk of permitted(run, 'read', `read '${path}'`)(resolve(run, path))) {
    run.spend(1 + (chunk.length >> 8));
    text = concatenate(text, decoder.decode(chunk, { stream: true }));
  }
  return text + decoder.decode();
}

/** It returns the number of bytes written. */
function fileWriter(append: boolean): Definition {
  const code = (run: Run, path: string, contents: string, given?: Numeric): number => {
    const permissions = integer(given ?? run.state(readModes).newFilePerm, 'perm');
    if (permissions < 0 || permissions > 0o777) throw expected('permissions from 0 to 8x777', permissions);
    spendOnText(contents);
    const bytes = new TextEncoder().encode(contents);
    const writer = permitted(run, 'write', `write '${path}'`)(resolve(run, path), { append, permissions });
    try {
      writer.write(bytes);
    } finally {
      writer.close();
    }
    return bytes.length;
  };
  return ['file string, contents string; perm number', code];
}

function properties(run: Run, path: string): Value {
  const facts = permitted(run, 'describe', `look at '${path}'`)(resolve(run, path));
  if (!facts) return null;
  const name = path.split(/[\\/]/).findLast((part) => part !== '') ?? path;
  const modified = new DateTime(BigInt(facts.modified.getTime()) * 1_000_000n, LOCAL);
  const entries = { name, size: facts.size, isdir: facts.isFolder, perm: facts.permissions, mod: modified };
  return Hash.from(Object.entries(entries));
}

function changeFolder(run: Run, path?: string): string {
  const describe = permitted(run, 'describe', 'use a working folder');
  const state = run.state(workingFolder);
  const current = state.path ?? (run.options as { folder?: string }).folder ?? '.';
  if (path === undefined) return current;
  const next = normalize(isAbsolute(path) ? path : `${current}/${path}`);
  if (!describe(next)?.isFolder) throw new LvalueError('file', `cannot change to '${path}': no such folder`);
  return (state.path = next);
}

function normalize(path: string): string {
  const root = /^(?:[A-Za-z]:)?[\\/]/.exec(path)?.[0] ?? '';
  const kept: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '..' && (root !== '' || (kept.at(-1) ?? '..') !== '..')) kept.pop();
    else if (part !== '' && part !== '.') kept.push(part);
  }
  return root + kept.join('/') || '.';
}

/** The shell's standard output and error, together. */
function runCommand(run: Run, command: string): { status: number; text: string } {
  const folder = run.state(workingFolder).path;
  const request = { command: `exec 2>&1; ${command}`, input: '', capture: true, folder };
  const { status, output } = run.grant('processes', `run '${command}'`).run(request);
  return { status, text: concatenate('', new TextDecoder().decode(output)) };
}

function complaintIn(text: string): string {
  return text.replace(/^(?:\/bin\/)?sh: /, '').replace(/\r?\n$/, '');
}

function execute(run: Run, command: string): string {
  const { status, text } = runCommand(run, command);
  if (status === 0) return text;
  const message = `exit status ${status}: ${complaintIn(text)}`;
  const contents = errorHash('general', 'execT', message).with('status', status);
  throw Object.assign(new Exception('general', 'process', message), { contents });
}

function executeToHash(run: Run, command: string): Hash {
  const { status, text } = runCommand(run, command);
  const outcome = status === 0 ? { result: text, error: null } : { result: '', error: complaintIn(text) };
  return Hash.from(Object.entries({ ...outcome, status }));
}

/** As in a shell, 128 stands for what is no status, and 255 for one that is out of range. */
function exit(run: Run, code: Value, message: Value = ''): never {
  const given = typeof code === 'boolean' ? Number(!code) : (smallInteger(code) ?? 128);
  const status = given < 0 || given > 255 ? 255 : given;
  if (status !== 0 && isTruthy(message)) run.writeError(print(message));
  return run.exit(status);
}

/** Each millisecond is a step, so that either limit ends it. */
function sleep(run: Run, length: Numeric): boolean {
  const milliseconds = integer(length, 'ms');
  run.host.flush?.();
  for (let left = milliseconds; left > 0; left -= NAP_MILLISECONDS) {
    const nap = Math.min(left, NAP_MILLISECONDS);
    run.spend(nap);
    block(nap);
    run.checkTime();
  }
  return milliseconds > 0;
}

function block(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A browser's main thread may not wait, and can only watch the clock.
    while (performance.now() < end) continue;
  }
}
