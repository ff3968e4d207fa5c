import type { Variant } from '../compile/emit/functions.js';
import { countsSteps } from '../runtime/meter.js';
import type { Host } from '../model/host.js';
import type { Limits } from '../base/limits.js';

const VARIANTS: readonly Variant[] = Array.from({ length: 32 }, (_, bits) => ({
  countsSteps: (bits & 1) > 0,
  countsDepth: (bits & 2) > 0,
  traced: (bits & 4) > 0,
  async: (bits & 8) > 0,
  javascript: (bits & 16) > 0,
}));

/** Equal variants are one object. */
export function variantOf(limits: Limits, host: Host | undefined, traced: boolean, async: boolean): Variant {
  const counting = (countsSteps(limits) ? 1 : 0) + (limits.depth === Infinity ? 0 : 2);
  return VARIANTS[counting + (traced ? 4 : 0) + (async ? 8 : 0) + (host?.javascript ? 16 : 0)];
}
