// Synchronous, buffered reading and writing of file descriptors.
import { fstatSync, readSync, statSync, writeSync } from 'node:fs';
import { builtin } from './builtins.js';

export const CHUNK = 1 << 16;
/** Held text can keep whole chunks of input alive, which makes the engine grow its heap. So little is held. */
const HELD_TEXT = 1 << 9;
/** A sink's memory starts with the count of bytes that it holds. */
const HEADER = 4;
export const SINK_BYTES = HEADER + CHUNK;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isTerminal(descriptor: number): boolean {
  try {
    const facts = fstatSync(descriptor);
    if (!facts.isCharacterDevice()) return false;
    if (facts.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev) return false;
  } catch {
    return false;
  }
  return builtin('tty').isatty(descriptor);
}

/** A descriptor that someone made non-blocking answers EAGAIN, and the only synchronous way on is to try again. */
function patiently(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** The next chunk, in memory of its own, or nothing at the end. */
export function readChunk(descriptor: number): Uint8Array | undefined {
  const chunk = Buffer.allocUnsafeSlow(CHUNK);
  const length = patiently(() => readSync(descriptor, chunk, 0, CHUNK, null));
  if (length === 0) return undefined;
  return length === CHUNK ? chunk : Buffer.from(chunk.subarray(0, length));
}

export function readToEnd(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = readChunk(descriptor));) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export class Sink {
  /** Whether what has been written ends a line. */
  endsLine = true;
  private text = '';
  private closed = false;
  private readonly bytes: Buffer;
  private readonly count: Int32Array;
  private readonly heldText: number;

  /** With shared memory nothing is held back as text, so another thread can flush for one that it has stopped. */
  constructor(
    private readonly target: number | ((bytes: Uint8Array) => void),
    private readonly onFailure: (error: unknown) => void,
    memory: ArrayBufferLike = new ArrayBuffer(SINK_BYTES),
  ) {
    this.bytes = Buffer.from(memory, HEADER);
    this.count = new Int32Array(memory, 0, 1);
    this.heldText = memory instanceof ArrayBuffer ? HELD_TEXT : 0;
  }

  write(text: string): void {
    this.text += text;
    if (this.text.length > this.heldText) this.encode();
  }

  writeBytes(bytes: Uint8Array): void {
    this.encode();
    if (bytes.length > CHUNK - this.count[0]) this.drain();
    if (bytes.length > CHUNK) return this.send(bytes);
    this.bytes.set(bytes, this.count[0]);
    this.count[0] += bytes.length;
  }

  flush(): void {
    this.encode();
    this.drain();
  }

  private encode(): void {
    const { text } = this;
    if (text === '') return;
    this.text = '';
    const mostBytes = 3 * text.length;
    if (mostBytes > CHUNK - this.count[0]) this.drain();
    if (mostBytes > CHUNK) this.send(Buffer.from(text));
    else this.count[0] += this.bytes.write(text, this.count[0]);
  }

  private drain(): void {
    const length = this.count[0];
    this.count[0] = 0;
    if (length > 0) this.send(this.bytes.subarray(0, length));
  }

  private send(bytes: Uint8Array): void {
    if (this.closed) return;
    this.endsLine = bytes[bytes.length - 1] === 10;
    try {
      const { target } = this;
      if (typeof target !== 'number') return target(bytes);
      for (let sent = 0; sent < bytes.length;) sent += patiently(() => writeSync(target, bytes, sent));
    } catch (error) {
      this.closed = true;
      this.onFailure(error);
    }
  }
}
