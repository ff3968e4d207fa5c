import type { Limits } from '../base/limits.js';
import type { Variant } from '../compile/emit/variant.js';
import { hasPromises } from '../model/crossing.js';
import type { Types } from '../model/types.js';
import { countsSteps } from '../runtime/meter.js';
import { isPlainContainer } from '../scope/plain-types.js';
import type { RunOptions } from './options.js';

// prettier-ignore
const FEATURES: readonly (keyof Variant)[] = [
  'countsSteps', 'countsDepth', 'traced', 'lossy', 'async', 'waits', 'pauses', 'javascript', 'closures',
];

const variants = new Map<number, Variant>();

/** Equal variants are one object. */
export function variantOf(
  types: Types,
  options: RunOptions,
  limits: Limits,
  traced: boolean,
  async: boolean,
): Variant {
  const { host, signal, lossy, functions, variables, backEnd } = options;
  // A function must be able to pause for a timer to abort it.
  const waits =
    async && !hasPromises(types) && (!!signal || holdsFunction(functions) || holdsFunction(variables));
  const bits =
    (signal || countsSteps(limits) ? 1 : 0) |
    (limits.depth === Infinity ? 0 : 2) |
    (traced ? 4 : 0) |
    (lossy ? 8 : 0) |
    (async ? 16 : 0) |
    (waits ? 32 : 0) |
    (async && signal ? 64 : 0) |
    (host?.javascript ? 128 : 0) |
    (backEnd === 'closures' ? 256 : 0);
  let variant = variants.get(bits);
  if (!variant) {
    variant = Object.fromEntries(
      FEATURES.map((name, bit) => [name, (bits & (1 << bit)) > 0]),
    ) as unknown as Variant;
    variants.set(bits, variant);
  }
  return variant;
}

/** It runs no getter. A function that only a getter gives cannot be waited for, and a run says so if it has to. */
function holdsFunction(root: unknown): boolean {
  const containers = new Set(root ? [root as object] : []);
  for (const container of containers) {
    const items =
      container instanceof Map || Array.isArray(container)
        ? container.values()
        : Object.values(Object.getOwnPropertyDescriptors(container)).map(({ value }) => value as unknown);
    for (const item of items) {
      if (typeof item === 'function') return true;
      if (isPlainContainer(item) || item instanceof Map) containers.add(item);
    }
  }
  return false;
}
