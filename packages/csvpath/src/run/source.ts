// Finds a csvpath's data, and lets it be read a second time.
import { LvalueError, type Reader, type Run } from '@lvalue/core';
import { foreignFile } from '../input/decoder.js';
import { splitSheet } from '../input/file-names.js';
import { CONSOLE, type AllOptions, type Spool } from './options.js';

export type Chunks = Pick<Reader, 'read'>;

export interface Source {
  readonly name: string;
  readonly sheet?: string;
  /** In bytes, where that is known in advance. */
  readonly size?: number;
  /** `again` says that it will be opened once more. */
  open(again: boolean): Chunks;
}

const LEFT_OUT: readonly (readonly [name: RegExp, what: string, hint?: string])[] = [
  [/^[a-z][a-z\d+]+:\/\//i, 'a remote file', 'download it first, or pipe it in'],
  [/\.parquet$/i, 'a Parquet file'],
];

/** The data for a csvpath that names `file`. Csvpaths that read the same data share one source. */
export function sourceFor(run: Run, file: string): Source {
  const options: AllOptions = run.options;
  const { path, sheet } = splitSheet(options.data ?? file);
  // The command always has standard input, which is for a csvpath that is left with no file.
  const isGiven = options.input !== undefined && (path === '' || !options[CONSOLE]);
  const sources = run.state(sourcesOf);
  const key = isGiven ? undefined : path;
  const source = sources.get(key) ?? (isGiven ? givenSource(run, path) : fileSource(run, path));
  sources.set(key, source);
  // The command may be given a workbook in place of the one that the csvpath names.
  return { ...source, sheet: sheet ?? splitSheet(file).sheet };
}

function sourcesOf(): Map<string | undefined, Source> {
  return new Map();
}

function givenSource(run: Run, path: string): Source {
  const { input, [CONSOLE]: console } = run.options as AllOptions;
  const name = console ? 'standard input' : path || 'the input';
  const isAtHand = typeof input === 'string' || input instanceof Uint8Array || Array.isArray(input);
  return isAtHand ? { name, open: () => run.reader(input) } : streamSource(run, name, run.input);
}

function fileSource(run: Run, path: string): Source {
  if (path === '')
    throw new LvalueError('file', 'there is no file to read', {
      hint: "name one after the '$', or at the prompt with :file NAME",
    });
  const leftOut = LEFT_OUT.find(([pattern]) => pattern.test(path));
  if (leftOut) throw foreignFile(path, leftOut[1], leftOut[2]);
  const files = run.grant('files', `read ${path}`);
  const open = (): Chunks => run.reader(files.read(path));
  const size = files.describe?.(path)?.size;
  // A named pipe has no size, and would be empty the second time.
  return size === 0 ? streamSource(run, path, open()) : { name: path, size, open };
}

function streamSource(run: Run, name: string, stream: Chunks): Source {
  let spool: Spool | undefined;
  function open(again: boolean): Chunks {
    if (again) spool ??= (run.options as AllOptions)[CONSOLE]?.spool?.(run) ?? spoolInMemory();
    let index = 0;
    const keep = (chunk: Uint8Array | undefined): Uint8Array | undefined => {
      if (chunk && again) spool?.add(chunk);
      return chunk;
    };
    const read: Chunks['read'] = () => {
      const next = spool?.at(index++);
      if (next) return next;
      const chunk = stream.read();
      return chunk instanceof Promise ? chunk.then(keep) : keep(chunk);
    };
    return { read };
  }
  return { name, open };
}

function spoolInMemory(): Spool {
  const chunks: Uint8Array[] = [];
  return { add: (chunk) => chunks.push(chunk), at: (index) => chunks[index] };
}
