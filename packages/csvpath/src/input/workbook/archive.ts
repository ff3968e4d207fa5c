// The zip archive that a workbook is. fflate inflates, but checks neither a part's size nor its checksum.
import { LvalueError, spend } from '@lvalue/core';
import { crc32 } from '@lvalue/core/decoding';
import { startInflating } from '../inflate.js';
import type { Reading } from '../reading.js';

interface Entry {
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const END_OF_LARGE_DIRECTORY = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In a field of 32 bits, it says that the value is in a larger one elsewhere. */
const ELSEWHERE = 0xffffffff;
const ENCRYPTED = 1;
const STORED = 0;
const PACKED_PIECE = 1 << 12;

export function damaged(name: string, cause?: unknown): LvalueError {
  const hint = 'save it again from the spreadsheet program';
  return new LvalueError('file', `${name} is no whole Excel workbook: it is damaged or cut short`, {
    hint,
    cause,
  });
}

export function encrypted(name: string): LvalueError {
  const message = `${name} is an Excel workbook that is encrypted or in the old .xls format, which csvpath does not read`;
  return new LvalueError('unsupported', message, { hint: 'save it as .xlsx or CSV, without a password' });
}

export function tooLarge({ name, mostUnpacked }: Reading): LvalueError {
  const message = `${name} is too large: it unpacks to more than ${mostUnpacked} bytes (the 'string' limit)`;
  const hint =
    'save the sheet as CSV, or raise the limit with --limit string=N, or limits.string in the library';
  return new LvalueError('limit-string', message, { hint });
}

export class Archive {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly reading: Reading,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      this.readDirectory();
    } catch (cause) {
      throw damaged(reading.name, cause);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** A part in pieces. All of it is checked before the first, so that no damaged row is ever tried. */
  *read(path: string): Generator<Uint8Array> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(this.reading.name);
    if (entry.flags & ENCRYPTED) throw encrypted(this.reading.name);
    if ((this.unpacked += entry.size) > this.reading.mostUnpacked) throw tooLarge(this.reading);
    this.check(entry);
    yield* this.pieces(entry);
  }

  private check(entry: Entry): void {
    let size = 0;
    let checksum = 0;
    for (const piece of this.pieces(entry)) {
      if ((size += piece.length) > entry.size) break;
      checksum = crc32(piece, checksum);
    }
    if (size !== entry.size || checksum !== entry.checksum) throw damaged(this.reading.name);
  }

  private *pieces({ offset, packedSize, method }: Entry): Generator<Uint8Array> {
    if (offset + 30 > this.bytes.length) throw damaged(this.reading.name);
    const start = offset + 30 + this.short(offset + 26) + this.short(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    const inflate = startInflating();
    for (let at = 0; at < packed.length; at += PACKED_PIECE) {
      let piece = packed.subarray(at, at + PACKED_PIECE);
      try {
        if (method !== STORED) piece = inflate(piece).data;
      } catch (cause) {
        throw damaged(this.reading.name, cause);
      }
      spend(1 + (piece.length >> 10));
      yield piece;
    }
  }

  /** A read beyond the bytes throws, which is how a missing directory shows. */
  private readDirectory(): void {
    let end = this.bytes.length - 22;
    while (this.long(end) !== END_OF_DIRECTORY) end--;
    let at = this.long(end + 16);
    if (at === ELSEWHERE) {
      while (this.long(end) !== END_OF_LARGE_DIRECTORY) end--;
      at = this.huge(end + 48);
    }
    while (this.long(at) === DIRECTORY_ENTRY) {
      const extras = at + 46 + this.short(at + 28);
      const path = new TextDecoder().decode(this.bytes.subarray(at + 46, extras));
      this.entries.set(path.replaceAll('\\', '/').toLowerCase(), this.entryAt(at, extras));
      at = extras + this.short(at + 30) + this.short(at + 32);
    }
    if (at < end && this.long(at) !== END_OF_LARGE_DIRECTORY)
      throw new RangeError('the directory breaks off');
  }

  private entryAt(at: number, extras: number): Entry {
    let taken = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      this.long(at + field) === ELSEWHERE
        ? this.huge(this.largeFields(extras) + 8 * taken++)
        : this.long(at + field),
    );
    const [flags, method, checksum] = [this.short(at + 8), this.short(at + 10), this.long(at + 16)];
    return { flags, method, checksum, size, packedSize, offset };
  }

  private largeFields(extra: number): number {
    while (this.short(extra) !== 1) extra += 4 + this.short(extra + 2);
    return extra + 4;
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }

  private huge(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}
