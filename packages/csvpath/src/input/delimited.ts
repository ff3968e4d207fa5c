// Reads CSV and its kin as the text arrives, holding back only what the next piece could change.
import { cutRows } from './cutting.js';
import { HeldText } from './held-text.js';
import { detectLayout, type Layout } from './layout.js';
import type { Reading } from './reading.js';
import type { Row } from './row.js';
import { TidyQuotes } from './tidy-quotes.js';

export class DelimitedReader {
  layout: Layout | undefined = undefined;
  /** The text round the latest rows, as evidence of how the file writes numbers and dates. */
  nearby = '';
  private readonly held = new HeldText();
  private quotes: TidyQuotes | undefined = undefined;
  private place = 1;
  private endedWithReturn = false;

  constructor(private readonly reading: Reading) {}

  /** The rows that this piece completes. */
  read(piece: string, isFinal: boolean): Row[] {
    const { held } = this;
    if (!held.add(this.withNewlines(piece), isFinal)) return [];
    const layout = this.layout ?? this.begin(isFinal);
    if (!layout || !this.passTitle(layout)) {
      held.drop(0);
      return [];
    }
    this.quotes ??= new TidyQuotes(layout);
    const { rows, next, place } = cutRows(held.text, this.place, this.quotes, isFinal);
    if (rows.length > 0) this.nearby = isFinal ? `${this.nearby}\n${held.text}\n` : held.text;
    this.place = place;
    held.drop(next);
    return rows;
  }

  /** The reference turns every line ending into a newline, inside quotes too. */
  private withNewlines(piece: string): string {
    if (piece === '' || !(this.reading.asIs || this.layout?.usesReturns)) return piece;
    const rest = this.endedWithReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    this.endedWithReturn = piece.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }

  private begin(isFinal: boolean): Layout | undefined {
    this.layout = detectLayout(this.held.text, isFinal, this.reading);
    if (this.layout?.usesReturns) this.held.text = this.withNewlines(this.held.text);
    return this.layout;
  }

  /** Whether the header has been reached. */
  private passTitle({ skipped }: Layout): boolean {
    for (; this.place <= skipped; this.place++) {
      const end = this.held.text.indexOf('\n');
      if (end < 0) return false;
      this.held.drop(end + 1);
    }
    return true;
  }
}
