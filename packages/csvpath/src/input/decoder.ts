// From a file's bytes to its text, in pieces. A file that holds no text is refused.
import { joinBytes, LvalueError } from '@lvalue/core';
import { Decoder, Gunzip } from '@lvalue/core/decoding';
import { startInflating } from './inflate.js';
import type { Reading } from './reading.js';

/** Enough bytes to tell what a file is. */
const SIGNATURE = 8;
/** The first piece of text is large, since it is the evidence for how the file writes numbers and dates. */
const FIRST_PIECE = 1 << 16;
/** Later ones are small: the heap grows with what each collection finds alive, and that is the piece being read. */
const PIECE = 1 << 12;

const FOREIGN: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a spreadsheet or another zip archive inside gzip'],
  ['PAR1\x15', 'a Parquet file'],
  ['SQLite f', 'a database'],
  ['%PDF-', 'a PDF document'],
  ['\xFF\xFE\0\0', 'UTF-32 text'],
  ['\0\0\xFE\xFF', 'UTF-32 text'],
];

/** Holds back the first bytes until there are enough to recognise. */
class Start {
  private held: Uint8Array | undefined = new Uint8Array();

  constructor(private readonly recognise: (signature: string) => void) {}

  /** The bytes that can go on now. With no chunk, those left at the end. */
  pass(chunk: Uint8Array | undefined): Uint8Array | undefined {
    const { held } = this;
    if (!held) return chunk;
    const bytes = chunk && held.length > 0 ? joinBytes([held, chunk]) : (chunk ?? held);
    this.held = chunk && bytes.length < SIGNATURE ? bytes : undefined;
    if (this.held) return undefined;
    this.recognise(String.fromCharCode(...bytes.subarray(0, SIGNATURE)));
    return bytes;
  }
}

export class FileDecoder {
  private readonly packedStart = new Start((signature) => {
    if (signature.startsWith('\x1F\x8B')) this.gunzip = new Gunzip(this.name, startInflating);
  });
  private readonly textStart = new Start((signature) => {
    const foreign = FOREIGN.find(([start]) => signature.startsWith(start));
    if (foreign) throw foreignFile(this.name, foreign[1]);
  });
  private readonly name: string;
  private readonly decoder: Decoder;
  private gunzip: Gunzip | undefined;
  private length = 0;

  constructor({ name, encoding, asIs }: Reading) {
    this.name = name;
    this.decoder = new Decoder({ encoding, asIs });
  }

  get doubt(): string | undefined {
    return this.decoder.doubt;
  }

  /** The text for the next chunk, in pieces of bounded size. With no chunk, what is left at the end. */
  *decode(chunk: Uint8Array | undefined): Generator<string> {
    const bytes = this.packedStart.pass(chunk);
    for (const plain of bytes ? (this.gunzip?.unpack(bytes) ?? [bytes]) : []) yield* this.pieces(plain);
    if (chunk) return;
    for (const plain of this.gunzip?.unpack(undefined) ?? []) yield* this.pieces(plain);
    yield* this.pieces(undefined);
    yield this.text(undefined);
  }

  private *pieces(plain: Uint8Array | undefined): Generator<string> {
    const bytes = this.textStart.pass(plain);
    for (let at = 0; bytes && at < bytes.length;)
      yield this.text(bytes.subarray(at, (at += this.length === 0 ? FIRST_PIECE : PIECE)));
  }

  private text(piece: Uint8Array | undefined): string {
    const text = this.decoder.decode(piece);
    if (this.length < FIRST_PIECE && text.slice(0, FIRST_PIECE - this.length).includes('\0'))
      throw foreignFile(this.name, 'a binary file (it has zero bytes)');
    this.length += text.length;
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
