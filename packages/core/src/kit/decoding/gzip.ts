// The gzip format of RFC 1952: members of deflated data, each with a header before it and its checksum and size after.
import { spend } from '../../base/active.js';
import { LvalueError } from '../../base/error.js';
import { concatenated, NO_BYTES } from '../bytes.js';

/** Inflates the next bytes of one deflated stream. Once that has ended, `rest` is what came after it. */
export type Inflate = (packed: Uint8Array) => { readonly data: Uint8Array; readonly rest?: Uint8Array };

const SIGNATURE = [0x1f, 0x8b, 8];
const FLAGS = { checksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
const SHORTEST_HEADER = 10;
const LONGEST_HEADER = 1 << 18;
const TRAILER = 8;
/** Deflated data can grow a thousandfold. */
const PIECE = 1 << 12;
/** This much of a chunk's data waits, so that a small file is checked before any of it is used. */
const MOST_WAITING = 1 << 20;

export class Gunzip {
  private place: 'header' | 'data' | 'trailer' | 'between' | 'padding' = 'header';
  private unread = NO_BYTES;
  private inflate: Inflate | undefined;
  private checksum = 0;
  private size = 0;
  private readonly waiting: Uint8Array[] = [];
  private waitingSize = 0;

  /** The caller brings the inflater, which is heavy, so that it can load one only when a file needs it. */
  constructor(
    private readonly name: string,
    private readonly startInflating: () => Inflate,
  ) {}

  /** The data of the next chunk. Call it with no chunk at the end, which is when a file shows that it is cut short. */
  *unpack(chunk: Uint8Array | undefined): Generator<Uint8Array> {
    if (!chunk && this.place !== 'between' && this.place !== 'padding') throw this.damaged();
    for (let at = 0; chunk && at < chunk.length; at += PIECE) {
      spend(1);
      this.unread = concatenated(this.unread, chunk.subarray(at, at + PIECE));
      while (this.unread.length > 0 && this.advance());
      this.unread = new Uint8Array(this.unread);
      if (this.waitingSize < MOST_WAITING && at + PIECE < chunk.length) continue;
      this.waitingSize = 0;
      yield* this.waiting.splice(0);
    }
  }

  /** Reads the next part, or says that it needs more bytes. */
  private advance(): boolean {
    const { place, unread } = this;
    if (place === 'header') return this.readHeader(unread);
    if (place === 'data') return this.readData(unread);
    if (place === 'trailer') return this.readTrailer(unread);
    if (place === 'between') return this.moveTo(unread[0] === 0 ? 'padding' : 'header', unread);
    if (unread.some((byte) => byte !== 0)) throw this.damaged();
    return this.moveTo('padding', NO_BYTES);
  }

  private readHeader(bytes: Uint8Array): boolean {
    if (bytes.length < SHORTEST_HEADER) return false;
    const flags = bytes[3];
    if (SIGNATURE.some((byte, at) => bytes[at] !== byte) || flags & FLAGS.reserved) throw this.damaged();
    let end = SHORTEST_HEADER;
    if (flags & FLAGS.extra) end += 2 + (bytes[end] | (bytes[end + 1] << 8));
    for (const text of [FLAGS.name, FLAGS.comment])
      if (flags & text) end = bytes.indexOf(0, end) + 1 || Infinity;
    if (flags & FLAGS.checksum) end += 2;
    if (end > bytes.length && bytes.length > LONGEST_HEADER) throw this.damaged();
    if (end > bytes.length) return false;
    this.inflate = this.startInflating();
    this.checksum = this.size = 0;
    return this.moveTo('data', bytes.subarray(end));
  }

  private readData(bytes: Uint8Array): boolean {
    let inflated: ReturnType<Inflate>;
    try {
      inflated = (this.inflate as Inflate)(bytes);
    } catch (cause) {
      throw this.damaged(cause);
    }
    const { data, rest } = inflated;
    this.checksum = crc32(data, this.checksum);
    this.size = (this.size + data.length) >>> 0;
    this.waiting.push(data);
    this.waitingSize += data.length;
    return this.moveTo(rest ? 'trailer' : 'data', rest ?? NO_BYTES);
  }

  private readTrailer(bytes: Uint8Array): boolean {
    if (bytes.length < TRAILER) return false;
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    if (view.getUint32(0, true) !== this.checksum || view.getUint32(4, true) !== this.size)
      throw this.damaged();
    return this.moveTo('between', bytes.subarray(TRAILER));
  }

  private moveTo(place: Gunzip['place'], unread: Uint8Array): true {
    this.place = place;
    this.unread = unread;
    return true;
  }

  private damaged(cause?: unknown): LvalueError {
    return new LvalueError('file', `${this.name} is gzip data that is damaged or cut short`, { cause });
  }
}

let crcTable: Int32Array | undefined;

/** The checksum of gzip and zip. `earlier` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, earlier = 0): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  }));
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
