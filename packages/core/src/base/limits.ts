import { LvalueError } from './error.js';
import { nearest } from './suggest.js';

export interface Limits {
  /** Passes of a loop, and calls. */
  readonly steps: number;
  readonly milliseconds: number;
  /** Calls in progress. With no limit, JavaScript's stack sets one. */
  readonly depth: number;
  /** The length of a string. */
  readonly string: number;
  /** The items in one container. */
  readonly container: number;
  /** The digits of a number. */
  readonly digits: number;
  /** Characters of output. The default applies only to output that the run collects. */
  readonly output: number;
  /** Characters of source text. */
  readonly source: number;
  /** Brackets and blocks, one inside another, in the source. */
  readonly nesting: number;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  steps: Infinity,
  milliseconds: Infinity,
  depth: Infinity,
  string: 100_000_000,
  container: 10_000_000,
  digits: 100_000,
  output: 100_000_000,
  source: 10_000_000,
  nesting: 250,
});

const WORDING: Record<keyof Limits, (limit: number) => string> = {
  steps: (limit) => `the program took more than ${limit} steps`,
  milliseconds: (limit) => `the program ran for more than ${limit} milliseconds`,
  depth: (limit) => `calls are nested more than ${limit} deep`,
  string: (limit) => `a string would be longer than ${limit} characters`,
  container: (limit) => `a container would hold more than ${limit} items`,
  digits: (limit) => `a number would have more than ${limit} digits`,
  output: (limit) => `the output is longer than ${limit} characters`,
  source: (limit) => `the source is longer than ${limit} characters`,
  nesting: (limit) => `the source is nested more than ${limit} deep`,
};

export function limitsFrom(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name)) {
      const similar = nearest(name, Object.keys(limits));
      const hint = similar
        ? `did you mean '${similar}'?`
        : `the limits are ${Object.keys(limits).join(', ')}`;
      throw new LvalueError('usage', `unknown limit '${name}'`, { hint });
    }
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new LvalueError('usage', `the limit '${name}' must be a number, 0 or more`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function limitError(name: keyof Limits, limit: number): LvalueError {
  const flag =
    { steps: '--max-steps N', milliseconds: '--timeout MS' }[name as string] ?? `--limit ${name}=N`;
  return new LvalueError(`limit-${name}`, `${WORDING[name](limit)} (the '${name}' limit)`, {
    hint: `raise it with ${flag}, or limits.${name} in the library`,
  });
}

export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error &&
    (error instanceof RangeError || error.name === 'InternalError') &&
    /call stack size|too much recursion/i.test(error.message)
  );
}

/** The limit that a thrown value stands for, whether ours or one of JavaScript's own. */
export function asLimitError(error: unknown): LvalueError | undefined {
  if (error instanceof LvalueError) return error.code.startsWith('limit-') ? error : undefined;
  if (isStackOverflow(error)) {
    return new LvalueError('limit-depth', "calls are nested too deeply for the stack (the 'depth' limit)", {
      hint: 'look for a recursion that never ends; a worker with a larger stack raises the limit',
    });
  }
  if (
    error instanceof RangeError &&
    /Invalid string length|maximum size exceeded|BigInt size/.test(error.message)
  ) {
    return new LvalueError('limit-memory', `a value is larger than JavaScript can hold: ${error.message}`);
  }
  return undefined;
}
