// From a file's bytes to its text: gzip, byte-order marks and encodings.
import { LvalueError } from '@lvalue/core';
import type { Gunzip } from 'fflate';
import load from '../dependencies.cjs';

const NO_BYTES = new Uint8Array();
/** Enough bytes to tell what a file is. */
const SIGNATURE = 8;
/** The first piece of text is large, since it is the evidence for how the file writes numbers and dates. */
const FIRST_PIECE = 1 << 16;
/** Later ones are small: the heap grows with what each collection finds alive, and that is the piece being read. */
const PIECE = 1 << 12;
const PACKED_PIECE = 1 << 12;

const FOREIGN: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a spreadsheet or another zip archive inside gzip'],
  ['PAR1\x15', 'a Parquet file'],
  ['SQLite f', 'a database'],
  ['%PDF-', 'a PDF document'],
  ['\xFF\xFE\0\0', 'UTF-32 text'],
  ['\0\0\xFE\xFF', 'UTF-32 text'],
];

type TextDecoding = InstanceType<typeof TextDecoder>;

/** Holds back the first bytes until there are enough to recognise. */
class Start {
  private held: Uint8Array | undefined = NO_BYTES;

  complete(chunk: Uint8Array | undefined): Uint8Array | undefined {
    const bytes = concatenated(this.held ?? NO_BYTES, chunk ?? NO_BYTES);
    this.held = chunk && bytes.length < SIGNATURE ? bytes : undefined;
    return this.held ? undefined : bytes;
  }
}

export class Decoder {
  /** A doubt about the text that was last decoded. */
  doubt: string | undefined;
  private readonly packedStart = new Start();
  private readonly textStart = new Start();
  private packing: 'gzip' | 'none' | undefined;
  private gunzip: Gunzip | undefined;
  private readonly unpacked: Uint8Array[] = [];
  private decoding: TextDecoding | undefined;
  /** The text is taken for UTF-8 only because nothing has said otherwise. */
  private isGuess = false;
  private isAscii = true;
  private unfinished: Uint8Array = NO_BYTES;

  constructor(
    private readonly name: string,
    private readonly encoding: string | undefined,
    /** As the reference does, keep a byte-order mark, and read what is not UTF-8 as Latin-1. */
    private readonly asIs = false,
  ) {}

  /** The text for the next chunk, in pieces of bounded size. With no chunk, what is left at the end. */
  *decode(chunk: Uint8Array | undefined): Generator<string> {
    const bytes = this.packing ? (chunk ?? NO_BYTES) : this.packedStart.complete(chunk);
    if (!bytes) return;
    this.packing ??= bytes[0] === 0x1f && bytes[1] === 0x8b ? 'gzip' : 'none';
    for (const plain of this.packing === 'gzip' ? this.unpack(bytes, !chunk) : [bytes]) {
      for (const piece of pieces(plain, this.decoding ? PIECE : FIRST_PIECE, PIECE)) yield this.text(piece);
    }
    if (!chunk) yield this.text(undefined);
  }

  private *unpack(bytes: Uint8Array, isEnd: boolean): Generator<Uint8Array> {
    const gunzip = (this.gunzip ??= new (load.fflate().Gunzip)((data) => this.unpacked.push(data)));
    for (const piece of [...pieces(bytes, PACKED_PIECE), ...(isEnd ? [NO_BYTES] : [])]) {
      try {
        gunzip.push(piece, piece === NO_BYTES);
      } catch (cause) {
        throw new LvalueError('file', `${this.name} is gzip data that is damaged or cut short`, { cause });
      }
      yield* this.unpacked.splice(0);
    }
  }

  private text(piece: Uint8Array | undefined): string {
    const bytes = this.decoding ? (piece ?? NO_BYTES) : this.textStart.complete(piece);
    if (!bytes) return '';
    const isStart = !this.decoding;
    const { unfinished } = this;
    this.decoding ??= this.choose(bytes);
    const text =
      this.decoding.encoding === 'utf-8'
        ? this.fromUtf8(bytes, !piece)
        : this.decoding.decode(bytes, { stream: piece !== undefined });
    if (isStart && text.includes('\0')) throw foreignFile(this.name, 'a binary file (it has zero bytes)');
    if (this.asIs && this.isGuess)
      return this.decoding.encoding === 'utf-8' ? text : fromLatin1(concatenated(unfinished, bytes));
    if (this.isGuess && this.decoding.encoding !== 'utf-8' && /[\x80-\x9F]|[^\0-\x7F]{3}/.test(text))
      this.doubt = 'is not UTF-8, and does not look like Windows-1252, which it is read as';
    return isStart && !(this.asIs && this.decoding.encoding === 'utf-8') ? text.replace(/^\uFEFF/, '') : text;
  }

  private choose(bytes: Uint8Array): TextDecoding {
    const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE));
    const foreign = FOREIGN.find(([signature]) => start.startsWith(signature));
    if (foreign) throw foreignFile(this.name, foreign[1]);
    const marked = markedEncoding(start);
    const isEitherOrder = /^utf-?16$/i.test(this.encoding ?? '') && marked?.startsWith('utf-16');
    const label = isEitherOrder ? marked : (this.encoding ?? marked);
    this.isGuess = label === undefined;
    return decodingFor(label ?? 'utf-8');
  }

  /** Whole characters are decoded at once, since a decoder that streams is several times slower. */
  private fromUtf8(piece: Uint8Array, isEnd: boolean): string {
    const bytes = concatenated(this.unfinished, piece);
    const end = isEnd ? bytes.length : endOfWholeCharacters(bytes);
    this.unfinished = bytes.slice(end);
    const text = (this.decoding as TextDecoding).decode(bytes.subarray(0, end));
    if (text.includes('\uFFFD') && !isUtf8(bytes.subarray(0, end))) {
      if (this.isGuess && this.isAscii && !/[^\0-\x7F\uFFFD]/.test(text)) {
        this.decoding = decodingFor('windows-1252');
        this.unfinished = NO_BYTES;
        return this.decoding.decode(bytes, { stream: true });
      }
      this.doubt = 'has bytes that are not UTF-8, which are read as \uFFFD';
    }
    this.isAscii &&= text.length === end;
    return text;
  }
}

export function foreignFile(
  name: string,
  what: string,
  hint = 'save or export it as CSV, in UTF-8',
): LvalueError {
  return new LvalueError('unsupported', `${name} is ${what}, which csvpath does not read`, { hint });
}

/** What a byte-order mark says, or the zero bytes of UTF-16 without one. */
function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (start.startsWith('\xFF\xFE') || /^[^\0]\0[^\0]\0/.test(start)) return 'utf-16le';
  return start.startsWith('\xFE\xFF') || /^\0[^\0]\0[^\0]/.test(start) ? 'utf-16be' : undefined;
}

function decodingFor(label: string): TextDecoding {
  try {
    return new TextDecoder(label.replace(/^utf-?16-?/i, 'utf-16').replace(/^latin-1$/i, 'latin1'), {
      ignoreBOM: true,
    });
  } catch (cause) {
    const hint = 'the usual ones are utf-8, utf-16, windows-1252 and shift_jis';
    throw new LvalueError('usage', `unknown encoding '${label}'`, { hint, cause });
  }
}

function fromLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Where the last character starts, if it may go on in the next chunk. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

function* pieces(bytes: Uint8Array, first: number, later = first): Generator<Uint8Array> {
  for (let at = 0, end = first; at < bytes.length; at = end, end += later) yield bytes.subarray(at, end);
}

function concatenated(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
