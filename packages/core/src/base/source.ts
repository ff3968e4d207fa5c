import { decodeText } from './encodings.js';

/** A point in a source text. Lines and columns start at 1, and columns count code points. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A program's text in the one form that parsers see: no byte-order mark, no `#!` line, `\n` between lines. */
export class Source {
  readonly text: string;
  private lineStarts: number[] | undefined;
  /** Some code point takes two units of the text, so columns have to be counted. */
  private hasPairs: boolean | undefined;

  constructor(
    content: string | Uint8Array,
    readonly file: string,
  ) {
    this.text = (typeof content === 'string' ? content : decodeText(content))
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n')
      .replace(/^#![^\n]*/, '');
  }

  locate(offset: number): Location {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const before = this.text.slice(starts[low], offset);
    this.hasPairs ??= /[\uD800-\uDBFF]/.test(this.text);
    return { file: this.file, line: low + 1, column: (this.hasPairs ? [...before] : before).length + 1 };
  }

  startOfLine(line: number): number {
    return (this.lineStarts ??= findLineStarts(this.text))[line - 1];
  }

  /** The text of one line, without its newline. */
  line(line: number): string {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    return this.text.slice(starts[line - 1], line < starts.length ? starts[line] - 1 : undefined);
  }
}

/** A point in a source, kept as an offset until a message needs its line. */
export interface Position {
  readonly source: Source;
  readonly at: number;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) {
    starts.push(index + 1);
  }
  return starts;
}
