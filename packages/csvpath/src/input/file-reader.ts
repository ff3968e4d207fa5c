// From a file's bytes to its rows, whichever format it has.
import { joinBytes, spend } from '@lvalue/core';
import { FileDecoder } from './decoder.js';
import { DelimitedReader } from './delimited.js';
import { namesDelimitedText, namesJsonLines } from './file-names.js';
import { HeldText } from './held-text.js';
import { isJsonObject, JsonLinesReader } from './json-lines.js';
import type { Layout } from './layout.js';
import type { Reading } from './reading.js';
import type { Row } from './row.js';
import { isWorkbook, SIGNATURE_BYTES, WorkbookReader } from './workbook/reader.js';

const NAME_THE_ENCODING = 'name its encoding with --encoding, or encoding in the library';

export class FileReader {
  private firstBytes: Uint8Array | undefined = new Uint8Array();
  private readonly firstText = new HeldText();
  private readonly decoder: FileDecoder;
  private workbook: WorkbookReader | undefined;
  private textReader: DelimitedReader | JsonLinesReader | undefined;

  constructor(private readonly reading: Reading) {
    this.decoder = new FileDecoder(reading);
  }

  /** Of delimited text, once it is known. */
  get layout(): Layout | undefined {
    return this.textReader instanceof DelimitedReader ? this.textReader.layout : undefined;
  }

  /** Text gives its rows as its bytes come, and a workbook only after the last. */
  get isText(): boolean {
    return this.workbook === undefined;
  }

  get delimiter(): string {
    return this.layout?.delimiter ?? ',';
  }

  /** The text round the latest rows. */
  get nearby(): string {
    return (this.workbook ?? this.textReader)?.nearby ?? '';
  }

  /** The rows that the next chunk completes, a few at a time. With no chunk, those left at the end. */
  *read(chunk: Uint8Array | undefined): Generator<Row[]> {
    const bytes = this.firstBytes ? this.begin(this.firstBytes, chunk) : chunk;
    if (bytes && this.workbook) this.workbook.keep(bytes);
    else if (bytes) yield* this.readText(bytes);
    if (chunk) return;
    yield* this.workbook ? this.workbook.rows() : this.readText(undefined);
  }

  /** Holds back the first bytes until they tell a workbook from text. */
  private begin(held: Uint8Array, chunk: Uint8Array | undefined): Uint8Array | undefined {
    const bytes = chunk && held.length > 0 ? joinBytes([held, chunk]) : (chunk ?? held);
    this.firstBytes = chunk && bytes.length < SIGNATURE_BYTES ? bytes : undefined;
    if (this.firstBytes) return undefined;
    if (isWorkbook(bytes, this.reading.name)) this.workbook = new WorkbookReader(this.reading);
    return bytes;
  }

  private *readText(bytes: Uint8Array | undefined): Generator<Row[]> {
    const { decoder, reading } = this;
    for (const piece of decoder.decode(bytes)) {
      spend(1 + (piece.length >> 10));
      if (decoder.doubt)
        reading.warn({ code: 'encoding', message: decoder.doubt, hint: NAME_THE_ENCODING }, 0);
      yield this.rowsOf(piece, false);
    }
    if (!bytes) yield this.rowsOf('', true);
  }

  private rowsOf(piece: string, isFinal: boolean): Row[] {
    if (this.textReader) return this.textReader.read(piece, isFinal);
    const { firstText, reading } = this;
    if (!firstText.add(piece, isFinal)) return [];
    const isJson = holdsJsonLines(firstText.text, isFinal, reading);
    firstText.drop(0);
    if (isJson === undefined) return [];
    this.textReader = isJson ? new JsonLinesReader(reading) : new DelimitedReader(reading);
    return this.textReader.read(firstText.text, isFinal);
  }
}

/** Where the name does not tell, as on standard input, the first line does. Nothing while that is not whole. */
function holdsJsonLines(
  text: string,
  isWhole: boolean,
  { name, asIs, delimiter }: Reading,
): boolean | undefined {
  if (namesJsonLines(name)) return true;
  if (asIs || delimiter !== undefined || namesDelimitedText(name) || /^[^{]/.test(text)) return false;
  return isWhole || text.includes('\n') ? isJsonObject(text.split('\n', 1)[0]) : undefined;
}
