// Cuts a stream of bytes into records.
import { checkSize, type Reader } from '@lvalue/core';
import { endOfWholeCharacters } from '@lvalue/core/decoding';
import type { Matcher } from '../regex/pattern.js';
import { decode, encode, joinBytes } from '../values/bytes.js';
import { nextOffset } from '../values/characters.js';
import { endOfRecord, GOES_ON_IN_QUOTES } from './csv.js';

/** A newline outside quotes. */
export const CSV_LINE = 1;
/** Blank lines, read to the last before the record is given, so that its terminator is whole. */
export const ALL_BLANK_LINES = 2;

/** One character, the empty string for blank lines, a regular expression, or one of the two above. */
export type Terminator = string | Matcher | typeof CSV_LINE | typeof ALL_BLANK_LINES;

/** What may be wrong with input that can still be read. */
export type Flaw = 'utf-16' | 'open-quote';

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
const NEWLINE = Uint8Array.of(10);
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
  /** The record's text, where that is not the part of the chunk as it stands. */
  rewritten: string | undefined = undefined;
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
    private readonly onFlaw: (flaw: Flaw) => void,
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
    return this.rewritten ?? this.chunk.text.slice(this.start, this.end);
  }

  /** The text that ended the record. */
  terminator(): string {
    return this.chunk.text.slice(this.end, this.position);
  }

  private find(terminator: Terminator): boolean {
    this.foundLine = terminator === '\n';
    if (typeof terminator === 'object') return this.findMatch(terminator);
    if (typeof terminator === 'number')
      return terminator === CSV_LINE ? this.findCsv() : this.findParagraph(true);
    if (terminator === '') return this.findParagraph(false);
    const end = this.chunk.text.indexOf(terminator, this.position);
    return end >= 0 && this.found(end, end + terminator.length);
  }

  private found(end: number, next: number): true {
    this.start = this.position;
    this.end = end;
    this.position = next;
    return true;
  }

  /** A carriage return before a newline is dropped, inside quotes too. */
  private findCsv(): boolean {
    const { text } = this.chunk;
    const end = endOfRecord(text, this.position);
    if (end === GOES_ON_IN_QUOTES && this.ended) this.onFlaw('open-quote');
    if (end < 0 && !(this.ended && this.position < text.length)) return false;
    if (end < 0) this.found(text.length, text.length);
    else this.found(end > this.position && text[end - 1] === '\r' ? end - 1 : end, end + 1);
    const record = text.slice(this.start, this.end);
    this.rewritten = record.includes('\r\n') ? record.replaceAll('\r\n', '\n') : undefined;
    return true;
  }

  private findParagraph(waitsForAll: boolean): boolean {
    const { text } = this.chunk;
    while (text[this.position] === '\n') this.position++;
    const end = text.indexOf('\n\n', this.position);
    if (end < 0) return false;
    let next = end;
    while (text[next] === '\n') next++;
    return !(waitsForAll && next === text.length && !this.ended) && this.found(end, next);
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
    const isParagraph = terminator === '' || terminator === ALL_BLANK_LINES;
    return this.found(isParagraph && text.endsWith('\n') ? text.length - 1 : text.length, text.length);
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
    this.absorb(this.unread ? (bytes as Uint8Array).subarray(0, cut) : (bytes ?? NO_BYTES), terminator);
    return true;
  }

  private absorb(latest: Uint8Array, terminator: Terminator): void {
    const { chunk, position, gathered } = this;
    // In RS, `^` matches only at the start of the input. A byte that is never read keeps it from a later chunk's.
    const lead = position > 0 && typeof terminator === 'object' ? NEWLINE : NO_BYTES;
    const isAlone = position === chunk.text.length && gathered.length === 0 && lead === NO_BYTES;
    const all = isAlone ? latest : joinBytes([lead, encode(chunk.text.slice(position)), ...gathered, latest]);
    const end = this.ended ? all.length : endOfWholeCharacters(all);
    const marked = !this.started && BYTE_ORDER_MARK.every((byte, index) => all[index] === byte);
    if (!this.started && isUtf16(all)) this.onFlaw('utf-16');
    const start = marked ? BYTE_ORDER_MARK.length : 0;
    const bytes = new Uint8Array(all.buffer, all.byteOffset + start, end - start);
    // The engine keeps the text of its last match, and enlarges its heap for a chunk that outlives a collection.
    /^/.test('');
    const text = decode(bytes);
    this.chunk = new Chunk(text, text.length === bytes.length ? bytes : undefined);
    this.position = lead.length;
    this.gatheredSize = 0;
    this.gathered = end < all.length ? [new Uint8Array(all.subarray(end))] : [];
    this.started ||= end > 0;
  }
}

/** Its byte-order mark, and then a character of which one byte is zero. */
function isUtf16([first, second, third, fourth]: Uint8Array): boolean {
  return first === 0xff ? second === 0xfe && fourth === 0 : first === 0xfe && second === 0xff && third === 0;
}
