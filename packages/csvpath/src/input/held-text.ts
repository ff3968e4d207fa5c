import { checkSize } from '@lvalue/core';

/** Up to this much held text is looked through again for each new piece. */
const SHORT = 1 << 12;

/** The text that has come and is not yet a whole row. */
export class HeldText {
  text = '';
  private awaited = 0;

  /** Whether it is worth another look. A long text must double first, which keeps a huge cell linear. */
  add(piece: string, isFinal: boolean): boolean {
    checkSize('string', this.text.length);
    // `join` gives a flat string, whose characters are quicker to read than those of a sum. It copies both parts.
    this.text = this.text.length > SHORT ? this.text + piece : [this.text, piece].join('');
    return isFinal || this.text.length >= this.awaited;
  }

  /** Ends a look, which has used so many characters. */
  drop(used: number): void {
    this.text = this.text.slice(used);
    this.awaited = this.text.length > SHORT ? 2 * this.text.length : 0;
  }
}
