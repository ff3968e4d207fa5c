import type { Run } from '@lvalue/core';

const QUIET_MILLISECONDS = 1000;
const BETWEEN_UPDATES = 200;
const ERASE_LINE = '\r\x1B[K';

/** One line on the terminal that says how far a long run has come. */
export class Progress {
  private nextUpdate = Date.now() + QUIET_MILLISECONDS;
  private isShown = false;
  private hasShown = false;

  constructor(private readonly write: (text: string) => void) {}

  update(file: string, lines: number, run: Run, share?: number): void {
    const now = Date.now();
    if (now < this.nextUpdate) return;
    if (!this.hasShown) run.onEnd(() => this.clear());
    this.nextUpdate = now + BETWEEN_UPDATES;
    this.isShown = this.hasShown = true;
    // A line that wrapped could not be erased.
    const name = file.length > 40 ? `...${file.slice(-37)}` : file;
    const percentage = share === undefined ? '' : ` (${Math.min(100, Math.floor(100 * share))}%)`;
    this.write(
      `${ERASE_LINE}${name}: ${String(lines).replace(/\B(?=(?:\d{3})+$)/g, ',')} lines${percentage}`,
    );
  }

  /** Call it before anything else is written to the terminal. */
  clear(): void {
    if (this.isShown) this.write(ERASE_LINE);
    this.isShown = false;
  }
}
