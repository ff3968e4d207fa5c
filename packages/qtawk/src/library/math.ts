export const fract = (value: number): number => value - Math.trunc(value);

/** QTAwk's: the root of a negative number is 0. */
export const rootOrZero = (value: number): number => (value < 0 ? 0 : Math.sqrt(value));

/** Adding 0 turns -0 into 0. */
export const int = (value: number): number => Math.trunc(value) + 0;

export const toRadians = (angle: number, inDegrees: boolean): number =>
  inDegrees ? (angle * Math.PI) / 180 : angle;
export const fromRadians = (angle: number, inDegrees: boolean): number =>
  inDegrees ? (angle * 180) / Math.PI : angle;

/** The same seed always gives the same numbers, which `Math.random` cannot promise. */
export class Random {
  private seed = 1;
  private state = 1;

  next(): number {
    return (this.bits() * 2 ** 21 + (this.bits() >>> 11)) / 2 ** 53;
  }

  /** Gives the seed that was in use. */
  reseed(seed = Date.now() / 1000): number {
    const previous = this.seed;
    this.seed = int(seed);
    this.state = this.seed | 0;
    return previous;
  }

  /** A Weyl sequence, through an integer hash. */
  private bits(): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }
}
