// The conformance programs, run with no grant but their own files.
import { loadSuite } from '@lvalue/conformance';
import { LvalueError } from '@lvalue/core';
import fc from 'fast-check';
import { posix } from 'node:path';
import { DIALECTS } from './dialects.js';

const suites = new Map();

export function programsOf(name) {
  if (!suites.has(name)) suites.set(name, loadSuite(name));
  const { cases, script } = suites.get(name);
  return cases
    .filter(({ source, flags }) => typeof source === 'string' && flags.every((flag) => flag === '--posix'))
    .map((one) => ({
      ...one,
      [fc.toStringMethod]: () => one.place,
      script,
      dialect: DIALECTS[one.flags.length > 0 ? 'awk' : name],
    }));
}

export function optionsFor({ script, input, args, files }) {
  const read = (path) => {
    const name = posix.normalize(path);
    if (!Object.hasOwn(files, name)) throw new LvalueError('file', `cannot read '${path}': no such file`);
    return [Buffer.from(files[name])];
  };
  return { file: script, input, args, host: { files: { read } } };
}

/** The result, or the `LvalueError`. Anything else that is thrown stays thrown. */
export function outcomeOf(dialect, source, options) {
  try {
    return dialect.run(source, options);
  } catch (error) {
    if (error instanceof LvalueError) return error;
    throw error;
  }
}
