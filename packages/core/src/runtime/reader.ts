import { LvalueError } from '../base/error.js';
import { checkSize } from '../base/active.js';
import type { Reader } from '../model/run.js';
import type { Input } from '../model/host.js';

type Chunk = string | Uint8Array;
type Next = { done?: boolean; value?: Chunk };

interface Chunks {
  next(): Next | Promise<Next>;
  return?(): unknown;
}

const NEWLINE = 10;

export class ChunkReader implements Reader {
  private readonly chunks: Chunks;
  private unread: Uint8Array | undefined;
  private ended = false;
  private started = false;
  /** The first half of a surrogate pair, where a text chunk ended between the two. */
  private halfCharacter = '';

  constructor(input: Input, mayWait: boolean) {
    this.chunks = chunksOf(input, mayWait);
  }

  read(): Uint8Array | undefined | Promise<Uint8Array | undefined> {
    const { unread } = this;
    this.unread = undefined;
    if (unread || this.ended) return unread;
    const next = this.chunks.next();
    return next instanceof Promise
      ? next.then((settled) => this.accept(settled), failedInput)
      : this.accept(next);
  }

  readLine(): string | undefined | Promise<string | undefined> {
    return this.continueLine([], 0);
  }

  close(): void {
    if (this.ended) return;
    this.ended = true;
    const closing = this.chunks.return?.();
    // The run has its result, which a stream that fails to close cannot change.
    if (closing instanceof Promise) closing.catch(() => undefined);
  }

  private accept({ done, value }: Next): Uint8Array | undefined {
    if (done) this.ended = true;
    if (done || value instanceof Uint8Array) return done ? undefined : (value as Uint8Array);
    if (typeof value !== 'string') throw new LvalueError('usage', 'a chunk of input must be text or bytes');
    const text = this.halfCharacter + value;
    this.halfCharacter = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return new TextEncoder().encode(this.halfCharacter ? text.slice(0, -1) : text);
  }

  private continueLine(
    parts: Uint8Array[],
    length: number,
  ): string | undefined | Promise<string | undefined> {
    for (;;) {
      const chunk = this.read();
      if (chunk instanceof Promise) {
        return chunk.then((settled) => {
          this.unread = settled;
          return this.continueLine(parts, length);
        });
      }
      if (!chunk) return length > 0 ? this.decodeLine(parts) : undefined;
      const end = chunk.indexOf(NEWLINE);
      parts.push(end < 0 ? chunk : chunk.subarray(0, end));
      if (end >= 0) {
        if (end + 1 < chunk.length) this.unread = chunk.subarray(end + 1);
        return this.decodeLine(parts);
      }
      length += chunk.length;
      checkSize('string', length);
    }
  }

  private decodeLine(parts: Uint8Array[]): string {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: this.started });
    this.started = true;
    const line = parts.map((part) => decoder.decode(part, { stream: true })).join('') + decoder.decode();
    return line.endsWith('\r') ? line.slice(0, -1) : line;
  }
}

function chunksOf(input: Input, mayWait: boolean): Chunks {
  if (typeof input === 'string' || input instanceof Uint8Array) return [input].values();
  if (Symbol.iterator in input) return input[Symbol.iterator]();
  if (!mayWait) throw new LvalueError('needs-async', 'the input is a stream', { hint: 'use runAsync' });
  if (Symbol.asyncIterator in input) return input[Symbol.asyncIterator]();
  const reader = input.getReader();
  return { next: () => reader.read() };
}

function failedInput(cause: unknown): never {
  const reason = cause instanceof Error ? cause.message : String(cause);
  throw new LvalueError('file', `cannot read the input: ${reason}`, { cause });
}
