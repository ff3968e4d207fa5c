// Cuts a stream of bytes into records.
import { checkSize, type Reader } from '@lvalue/core';
import type { Matcher } from '../regex/pattern.js';
import { decode, encode, endOfWholeCharacters, joinBytes } from '../values/bytes.js';
import { nextOffset } from '../values/characters.js';

/** One character, the empty string for blank lines, or a regular expression. */
export type Terminator = string | Matcher;

/** An answer that a stream may have to wait for. */
export type Eventually<Value> = Value | Promise<Value>;

let chunkCount = 0;

export class Chunk {
  /** Tells it from other chunks, for what must not keep it alive. */
  readonly number = chunkCount++;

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
  /** Bytes that are in no chunk yet: the start of a character, or more of a long record. */
  private gathered: Uint8Array[] = [];
  private gatheredSize = 0;
  /** What is left of the last read. */
  private unread: Uint8Array | undefined = undefined;
  private started = false;
  private ended = false;

  constructor(
    private readonly source: Pick<Reader, 'read'>,
    private readonly onUtf16?: () => void,
  ) {}

  /** Finds the next record, and says whether there was one. */
  next(terminator: Terminator): Eventually<boolean> {
    while (!this.find(terminator)) {
      if (this.ended) return this.takeRest(terminator);
      const filling = this.fill(terminator);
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

  /** Reads until there is enough to make a new chunk of. */
  private fill(terminator: Terminator): Promise<void> | undefined {
    for (;;) {
      const bytes = this.unread ?? this.source.read();
      this.unread = undefined;
      if (bytes instanceof Promise) {
        return bytes.then((settled) =>
          this.gather(settled, terminator) ? undefined : this.fill(terminator),
        );
      }
      if (this.gather(bytes, terminator)) return undefined;
    }
  }

  /** Says whether it has made a new chunk. */
  private gather(bytes: Uint8Array | undefined, terminator: Terminator): boolean {
    const leftOver = this.chunk.text.length - this.position;
    const isByte = typeof terminator === 'string' && terminator.length === 1 && terminator < '\x80';
    const cut = bytes && isByte ? bytes.indexOf(terminator.charCodeAt(0)) + 1 : 0;
    if (bytes && cut === 0 && leftOver > LONG_RECORD && this.gatheredSize < leftOver) {
      this.gathered.push(new Uint8Array(bytes));
      this.gatheredSize += bytes.length;
      return false;
    }
    checkSize('string', leftOver);
    this.ended = !bytes;
    // The record that straddles two reads gets a chunk of its own, so that the rest need not be copied.
    if (bytes && cut > 0 && cut < bytes.length && leftOver > 0) this.unread = bytes.subarray(cut);
    this.absorb(this.unread ? (bytes as Uint8Array).subarray(0, cut) : (bytes ?? NO_BYTES));
    return true;
  }

  private absorb(latest: Uint8Array): void {
    const { chunk, position, gathered } = this;
    const isAlone = position === chunk.text.length && gathered.length === 0;
    const all = isAlone ? latest : joinBytes([encode(chunk.text.slice(position)), ...gathered, latest]);
    const end = this.ended ? all.length : endOfWholeCharacters(all);
    const marked = !this.started && BYTE_ORDER_MARK.every((byte, index) => all[index] === byte);
    if (!this.started && isUtf16(all)) this.onUtf16?.();
    const start = marked ? BYTE_ORDER_MARK.length : 0;
    const bytes = new Uint8Array(all.buffer, all.byteOffset + start, end - start);
    // The engine keeps the text of its last match, and enlarges its heap for a chunk that outlives a collection.
    /^/.test('');
    const text = decode(bytes);
    this.chunk = new Chunk(text, text.length === bytes.length ? bytes : undefined);
    this.position = this.gatheredSize = 0;
    this.gathered = end < all.length ? [new Uint8Array(all.subarray(end))] : [];
    this.started ||= end > 0;
  }
}

/** Its byte-order mark, and then a character of which one byte is zero. */
function isUtf16([first, second, third, fourth]: Uint8Array): boolean {
  return first === 0xff ? second === 0xfe && fourth === 0 : first === 0xfe && second === 0xff && third === 0;
}
