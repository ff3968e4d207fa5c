import { after, culpritOf } from './culprit.js';
import type { Location, Position } from './source.js';

/** Something wrong, in words. The core adds where. */
export interface Problem {
  /** Stable across releases, such as `unknown-name`. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  /** Text that carries out the hint, when it is put in place of the culprit. */
  readonly replacement?: string;
}

export interface Diagnostic extends Problem {
  readonly severity: 'error' | 'warning';
  readonly location: Location;
  /** Just after the culprit, which starts at `location`. It is on the same line. */
  readonly end?: Location;
  /** The text of the line at `location`. */
  readonly sourceLine?: string;
}

/** One place from which a function was called. In a recursion that happened many `times`. */
export interface Call {
  readonly location: Location;
  readonly times: number;
}

export type Phase = 'parse' | 'compile' | 'run';

const NOWHERE: Location = Object.freeze({ file: '<none>', line: 1, column: 1 });
const BRAND = Symbol.for('lvalue.error');

/** Every failure. A built-in function throws one with no position, and the core fills that in. */
export class LvalueError extends Error {
  override readonly name: string = 'LvalueError';
  readonly code: string;
  readonly hint: string | undefined;
  /** Text that carries out the hint, when it is put in place of the culprit. */
  readonly replacement: string | undefined;
  phase: Phase = 'run';
  location: Location = NOWHERE;
  /** Just after the culprit, which starts at `location`. */
  end: Location | undefined;
  sourceLine: string | undefined;
  /** For a program that did not compile: all of its problems. */
  diagnostics: readonly Diagnostic[] = [];
  /** For an error inside functions: the calls that led there. */
  calls: readonly Call[] = [];
  /** What a failed run had written, unless the host took the output. */
  output = '';

  constructor(
    code: string,
    message: string,
    options: { hint?: string; replacement?: string; cause?: unknown } = {},
  ) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.hint = options.hint;
    this.replacement = options.replacement;
  }

  /** Holds across two installed copies of the core, too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== LvalueError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
Object.defineProperty(LvalueError.prototype, BRAND, { value: true });

export function errorFrom({ code, message, hint, replacement }: Problem): LvalueError {
  return new LvalueError(code, message, { hint, replacement });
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
  const location = position.source.locate(position.at);
  return diagnosticOf(severity, problem, location, position.source.line(location.line));
}

export function toDiagnostic(error: LvalueError): Diagnostic {
  return diagnosticOf('error', error, error.location, error.sourceLine, error.end);
}

function diagnosticOf(
  severity: Diagnostic['severity'],
  problem: Problem,
  location: Location,
  sourceLine: string | undefined,
  end = after(location, culpritOf(problem, location, sourceLine)),
): Diagnostic {
  const { code, message, hint, replacement } = problem;
  return { severity, code, message, location, end, hint, replacement, sourceLine };
}

export function fromDiagnostic(diagnostic: Diagnostic, phase: Phase): LvalueError {
  const { location, end, sourceLine } = diagnostic;
  return Object.assign(errorFrom(diagnostic), { phase, location, end, sourceLine });
}
