import { locate, LvalueError } from '../../base/error.js';
import type { Source } from '../../base/source.js';

/** The state of the parse in progress. Parsimmon passes none, and parsing is synchronous, so it is kept here. */
export interface Session {
  readonly source: Source;
  readonly nestingLimit: number;
  readonly memos: Map<object, Map<number, unknown>>;
  depth: number;
}

let current: Session | undefined;
const unfinishedErrors = new WeakSet<LvalueError>();

export function session(): Session {
  if (!current) throw new LvalueError('plugin', 'a parsing helper was used outside defineParser');
  return current;
}

export function inSession<Result>(source: Source, nestingLimit: number, parse: () => Result): Result {
  const outer = current;
  current = { source, nestingLimit, memos: new Map(), depth: 0 };
  try {
    return parse();
  } finally {
    current = outer;
  }
}

export interface SyntaxErrorOptions {
  readonly hint?: string;
  readonly code?: string;
  /** More lines could complete the program, so a prompt asks for them. It is implied at the end of the text. */
  readonly unfinished?: boolean;
}

/** Ends the parse. No alternative is tried. */
export function fail(
  at: number,
  message: string,
  { hint, code = 'syntax', unfinished }: SyntaxErrorOptions = {},
): never {
  const { source } = session();
  const error = new LvalueError(code, message, { hint });
  const end = source.text.trimEnd().length;
  if (unfinished ?? at >= end) unfinishedErrors.add(error);
  throw locate(error, { source, at: Math.min(at, end) }, 'parse');
}

export function isUnfinished(error: LvalueError): boolean {
  return unfinishedErrors.has(error);
}
