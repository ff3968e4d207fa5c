// Cuts a stream of bytes into records.
import { checkSize, type Reader } from '@lvalue/core';
import type { Matcher } from '../regex/pattern.js';
import { decode, encode, endOfWholeCharacters, joinBytes } from '../values/bytes.js';
import { nextOffset } from '../values/characters.js';

/** One character, the empty string for blank lines, or a regular expression. */
export type Terminator = string | Matcher;

/** An answer that a stream may have to wait for. */
export type Eventually<Value> = Value | Promise<Value>;

export class Chunk {
  constructor(
    readonly text: string,
    /** The bytes, if each is one character of the text. */
    readonly codes: Uint8Array | undefined,
  ) {}
}

const NO_BYTES = new Uint8Array(0);
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** What is left over is decoded again with each chunk. From this length on, chunks are gathered first. */
const LONG_RECORD = 1 << 17;

export class RecordReader {
  /** The record last found is this part of the chunk. */
  chunk = new Chunk('', NO_BYTES);
  start = 0;
  end = 0;
  /** A newline was its terminator. */
  foundLine = false;
  private position = 0;
  /** The first bytes of a character that the next chunk completes. */
  private pending: Uint8Array = NO_BYTES;
  private started = false;
  private ended = false;

  constructor(private readonly source: Pick<Reader, 'read'>) {}

  /** Finds the next record, and says whether there was one. */
  next(terminator: Terminator): Eventually<boolean> {
    while (!this.find(terminator)) {
      if (this.ended) return this.takeRest(terminator);
      const filling = this.fill([], 0, terminator);
      if (filling) return filling.then(() => this.next(terminator));
    }
    return true;
  }

  text(): string {
    return this.chunk.text.slice(this.start, this.end);
  }

  private find(terminator: Terminator): boolean {
    this.foundLine = terminator === '\n';
    if (typeof terminator !== 'string') return this.findMatch(terminator);
    if (terminator === '') return this.findParagraph();
    const end = this.chunk.text.indexOf(terminator, this.position);
    return end >= 0 && this.found(end, end + terminator.length);
  }

  private found(end: number, next: number): true {
    this.start = this.position;
    this.end = end;
    this.position = next;
    return true;
  }

  private findParagraph(): boolean {
    const { text } = this.chunk;
    while (text[this.position] === '\n') this.position++;
    const end = text.indexOf('\n\n', this.position);
    if (end < 0) return false;
    let next = end;
    while (text[next] === '\n') next++;
    return this.found(end, next);
  }

  private findMatch(matcher: Matcher): boolean {
    const { text } = this.chunk;
    for (let from = this.position, match; from < text.length && (match = matcher.find(text, from));) {
      // A match that reaches the end of the chunk may go on in the next.
      if (match.end === text.length && !this.ended) return false;
      if (match.end > match.start) return this.found(match.start, match.end);
      from = nextOffset(text, match.end);
    }
    return false;
  }

  /** The last record needs no terminator. */
  private takeRest(terminator: Terminator): boolean {
    const { text } = this.chunk;
    if (this.position >= text.length) return false;
    return this.found(terminator === '' && text.endsWith('\n') ? text.length - 1 : text.length, text.length);
  }

  private fill(gathered: Uint8Array[], size: number, terminator: Terminator): Promise<void> | undefined {
    const accept = (bytes: Uint8Array | undefined): boolean => {
      if (bytes) gathered.push(bytes);
      else this.ended = true;
      const leftOver = this.chunk.text.length - this.position;
      size += bytes?.length ?? 0;
      const mayEnd = typeof terminator === 'string' && bytes?.includes((terminator || '\n').charCodeAt(0));
      if (bytes && leftOver > LONG_RECORD && size < leftOver && (!mayEnd || terminator === '')) return false;
      checkSize('string', leftOver);
      this.absorb(gathered);
      return true;
    };
    for (;;) {
      const bytes = this.source.read();
      if (bytes instanceof Promise) {
        return bytes.then((settled) => (accept(settled) ? undefined : this.fill(gathered, size, terminator)));
      }
      if (accept(bytes)) return undefined;
    }
  }

  private absorb(gathered: readonly Uint8Array[]): void {
    const { chunk, position } = this;
    const leftOver = chunk.codes?.subarray(position) ?? encode(chunk.text.slice(position));
    const all = joinBytes([leftOver, this.pending, ...gathered]);
    const end = this.ended ? all.length : endOfWholeCharacters(all);
    const marked = !this.started && BYTE_ORDER_MARK.every((byte, index) => all[index] === byte);
    const bytes = all.subarray(marked ? BYTE_ORDER_MARK.length : 0, end);
    const text = decode(bytes);
    this.chunk = new Chunk(text, text.length === bytes.length ? bytes : undefined);
    this.position = 0;
    this.pending = all.subarray(end);
    this.started ||= end > 0;
  }
}
