/** How the lines of an older text match those of a newer: alike from the start, and alike from the end. */
export class LineMap {
  private readonly head: number;
  private readonly tail: number;

  constructor(
    private readonly older: readonly string[],
    private readonly newer: readonly string[],
  ) {
    const shorter = Math.min(older.length, newer.length);
    let [head, tail] = [0, 0];
    while (head < shorter && older[head] === newer[head]) head++;
    while (head + tail < shorter && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;
    [this.head, this.tail] = [head, tail];
  }

  toNewer(line: number): number | undefined {
    return this.move(line, this.older.length, this.newer.length);
  }

  toOlder(line: number): number | undefined {
    return this.move(line, this.newer.length, this.older.length);
  }

  /** The last line before the change. */
  get lastAlike(): number {
    return Math.max(0, this.head - 1);
  }

  /** How many lines of the newer text it knows nothing about. */
  get gap(): number {
    return this.newer.length - this.head - this.tail;
  }

  private move(line: number, from: number, to: number): number | undefined {
    return line < this.head ? line : line >= from - this.tail ? line + to - from : undefined;
  }
}
