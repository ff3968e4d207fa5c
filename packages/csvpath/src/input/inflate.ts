import type { Inflate } from '@lvalue/core/decoding';
import load from '../dependencies.cjs';

/** fflate tells where a stream ends only in fields of its own, which is why its version is pinned. */
interface Progress {
  /** Whether the last block has begun, the codes of one that has not ended, and the bits read of the first byte. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
  /** The bytes that are not used up. */
  readonly p: Uint8Array;
}

export function startInflating(): Inflate {
  let data: Uint8Array;
  const inflater = new (load.fflate().Inflate)((inflated) => (data = inflated));
  return (packed) => {
    inflater.push(packed);
    const { s: state, p: unread } = inflater as unknown as Progress;
    return { data, rest: state.f && !state.l ? unread.subarray(state.p > 0 ? 1 : 0) : undefined };
  };
}
