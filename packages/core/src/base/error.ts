import type { Trace } from '../trace/steps.js';
import type { Location, Position } from './source.js';

/** Something wrong, in words. The core adds where. */
export interface Problem {
  /** Stable across releases, such as `unknown-name`. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
}

export interface Diagnostic extends Problem {
  readonly severity: 'error' | 'warning';
  readonly location: Location;
  /** The text of the line at `location`. */
  readonly sourceLine?: string;
}

export type Phase = 'parse' | 'compile' | 'run';

const NOWHERE: Location = Object.freeze({ file: '<none>', line: 1, column: 1 });
const BRAND = Symbol.for('lvalue.error');

/** Every failure. A built-in function throws one with no position, and the core fills that in. */
export class LvalueError extends Error {
  override readonly name: string = 'LvalueError';
  readonly code: string;
  readonly hint: string | undefined;
  phase: Phase = 'run';
  location: Location = NOWHERE;
  sourceLine: string | undefined;
  /** For a program that did not compile: all of its problems. */
  diagnostics: readonly Diagnostic[] = [];
  /** What a failed run had written, unless the host took the output. */
  output = '';
  /** The history of a failed run that was traced. */
  declare trace?: Trace;

  constructor(code: string, message: string, options: { hint?: string; cause?: unknown } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.hint = options.hint;
  }

  /** Holds across two installed copies of the core, too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== LvalueError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
Object.defineProperty(LvalueError.prototype, BRAND, { value: true });

export function errorFrom({ code, message, hint }: Problem): LvalueError {
  return new LvalueError(code, message, { hint });
}

export function isLocated(error: LvalueError): boolean {
  return error.location !== NOWHERE;
}

/** Gives an error its position, unless it has one from nearer its cause. */
export function locate(error: LvalueError, { source, at }: Position, phase: Phase): LvalueError {
  if (isLocated(error)) return error;
  error.location = source.locate(at);
  error.sourceLine = source.line(error.location.line);
  error.phase = phase;
  return error;
}

export function diagnose(severity: Diagnostic['severity'], problem: Problem, position: Position): Diagnostic {
  const { code, message, hint } = problem;
  const location = position.source.locate(position.at);
  return { severity, code, message, location, hint, sourceLine: position.source.line(location.line) };
}

export function toDiagnostic({ code, message, location, hint, sourceLine }: LvalueError): Diagnostic {
  return { severity: 'error', code, message, location, hint, sourceLine };
}

export function fromDiagnostic(diagnostic: Diagnostic, phase: Phase): LvalueError {
  const { location, sourceLine } = diagnostic;
  return Object.assign(errorFrom(diagnostic), { phase, location, sourceLine });
}
