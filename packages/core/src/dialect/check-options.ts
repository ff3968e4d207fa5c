// Refuses options that are unknown or of the wrong kind. A mistyped `limits` must not leave a script with none.
import { LvalueError } from '../base/error.js';
import { nearest } from '../base/suggest.js';
import type { RunOptions } from './options.js';
import type { Plugin } from './plugin.js';

// prettier-ignore
const OPTIONS: ReadonlySet<string> = new Set<keyof RunOptions>([
  'file', 'scope', 'host', 'limits', 'functions', 'lossy', 'backEnd', 'variables', 'input', 'args', 'trace', 'signal',
]);

export function checkOptions({ options: own }: Plugin, options: object): void {
  if (typeof options !== 'object' || options === null) throw usage('the options must be an object');
  for (const name in options) {
    if (OPTIONS.has(name) || own?.includes(name)) continue;
    const similar = nearest(name, [...OPTIONS, ...(own ?? [])]);
    // A plugin that does not list its options may read any, so there only a near miss can be told for a mistake.
    if (!own && !similar) continue;
    throw usage(
      `unknown option '${name}'`,
      similar ? `did you mean '${similar}'?` : `the options are ${[...OPTIONS, ...(own ?? [])].join(', ')}`,
    );
  }
  const { lossy, backEnd, signal, functions } = options as RunOptions;
  if (lossy !== undefined && lossy !== 'warn' && lossy !== 'error')
    throw usage("lossy must be 'warn' or 'error'");
  if (backEnd !== undefined && backEnd !== 'closures' && backEnd !== 'javascript')
    throw usage("backEnd must be 'javascript' or 'closures'");
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw usage('signal must be an AbortSignal');
  if (functions === undefined || Array.isArray(functions)) return;
  const wrong = Object.keys(functions).find((name) => typeof functions[name] !== 'function');
  if (wrong !== undefined)
    throw usage(`functions.${wrong} is not a function`, 'give other values in the option variables');
}

function usage(message: string, hint?: string): LvalueError {
  return new LvalueError('usage', message, { hint });
}
