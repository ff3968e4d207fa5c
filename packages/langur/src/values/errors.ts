import { LvalueError } from '@lvalue/core';

/** What a program finds under `cat` when it catches one of the language's own exceptions. */
export type Category = 'general' | 'math' | 'index' | 'args';

/** An exception that the language raises. */
export class Exception extends LvalueError {
  /** The function that raised it, where the position does not tell. */
  source: string | undefined = undefined;
  /** The whole hash that a `catch` receives, where it has more than the usual keys. */
  contents: object | undefined = undefined;

  constructor(
    readonly category: Category,
    code: string,
    message: string,
    hint?: string,
  ) {
    super(code, message, { hint });
  }
}

export function typeError(message: string, hint?: string): Exception {
  return new Exception('general', 'type', message, hint);
}

export function mathError(message: string): Exception {
  return new Exception('math', 'arithmetic', message);
}

export function indexError(message: string, hint?: string): Exception {
  return new Exception('index', 'index', message, hint);
}

export function argumentError(message: string, hint?: string): Exception {
  return new Exception('args', 'arguments', message, hint);
}

/** A value has the right type, and cannot be used all the same. */
export function valueError(message: string): Exception {
  return new Exception('general', 'value', message);
}
