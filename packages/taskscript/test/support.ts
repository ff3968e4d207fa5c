import { LvalueError, taskscript } from '@lvalue/taskscript';

export const lines = (...texts) => texts.join('\n');

/** The error that a run fails with. */
export function failure(source, options = {}) {
  try {
    taskscript.run(source, options);
  } catch (error) {
    if (error instanceof LvalueError) return error;
    throw error;
  }
  throw new Error(`this did not fail: ${source}`);
}

export const valueOf = (source, options = {}) => taskscript.run(source, options).value;

/** A grant of files that are held in memory. */
export function filesOf(texts) {
  return {
    read(path) {
      if (!Object.hasOwn(texts, path)) throw new Error(`no ${path}`);
      return [new TextEncoder().encode(texts[path])];
    },
  };
}
